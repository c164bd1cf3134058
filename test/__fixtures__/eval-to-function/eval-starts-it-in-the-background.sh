#!/bin/sh
#: held $! would be the number of a subshell
start="show up > log 2>&1"
eval "$start &"
wait $!
cat log
