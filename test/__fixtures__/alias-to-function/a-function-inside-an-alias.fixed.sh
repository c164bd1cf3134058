#!/bin/bash
shopt -s expand_aliases
swap() { show "$2" "$1"; }
once() { local x=$1; show "$x"; }
down() { g() { [ "$1" = 0 ] || { show "$1"; g $(($1 - 1)); }; }; g "$@"; }
swap a b
once a
down 2
