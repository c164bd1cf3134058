#!/bin/bash
#: left already escaped
protect() { printf '%s\n' "$1" | sed "s/'/'\\\\''/g"; }
text=$(protect "it's")
cmd="show '$text'"
eval "$cmd"
