#!/bin/bash
#: run CFLAGS='-O2 -g' ./case.sh
echo "using $CFLAGS"
show $CFLAGS -o out
