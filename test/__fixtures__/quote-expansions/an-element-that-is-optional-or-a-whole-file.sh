#!/bin/bash
#: held an element of $@ is optional, says the usage text
#: held an element of $@ holds the output of cat
# usage: case.sh [SERVICE]
logs() { show logs $@; }
logs "$1"
printf 'a\nb\n' > packages
add() { show add $@; }
add "$(cat packages)"
