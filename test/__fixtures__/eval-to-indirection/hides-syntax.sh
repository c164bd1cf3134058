#!/bin/sh
#: left hides syntax
if [ -n "$BASH_VERSION" ]; then eval 'a=(1 2)'; fi
echo done
