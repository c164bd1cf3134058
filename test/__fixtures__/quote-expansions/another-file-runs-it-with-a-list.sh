#!/bin/bash
#: with runs-with-a-list/
#: file tools/add.sh
#: held an element of $@ holds several words (Makefile:2)
show $@
