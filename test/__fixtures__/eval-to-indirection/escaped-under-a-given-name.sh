#!/bin/bash
#: left already escaped
prepare() { printf -v "$1" %s "$(printf '%s\n' "$2" | sed "s/'/'\\\\''/g")"; }
prepare text "it's"
eval "plain='$text'"
show "$plain"
