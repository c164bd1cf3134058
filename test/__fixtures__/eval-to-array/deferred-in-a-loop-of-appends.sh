#!/bin/bash
#: held may change between building the string and running it
cmd=show
for f in a b; do cmd="$cmd \$f"; done
eval "$cmd"
