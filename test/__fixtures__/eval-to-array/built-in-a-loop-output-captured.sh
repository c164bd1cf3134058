#!/bin/bash
#: args 'a b' c
cmd="show"
for x in "$@"; do cmd="$cmd --exclude=\"$x\""; done
out=$(eval "$cmd")
echo "$out"
