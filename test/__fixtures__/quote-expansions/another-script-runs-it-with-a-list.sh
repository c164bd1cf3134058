#!/bin/bash
#: with runs-with-a-variable/
#: file tools/add.sh
#: held an element of $@ holds several words (main.sh:2)
show $@
