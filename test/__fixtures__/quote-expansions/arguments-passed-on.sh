#!/bin/bash
#: args 'a b' '' c
#: prints <a b><><c>
#: prints <a b><><c>
show $@
wrap() { show $*; }
wrap "$@"
