#!/bin/sh
#: left hides syntax
if [ -n "$1" ]; then eval 'a=(1 2)'; fi
echo done
