#!/bin/bash
shopt -s expand_aliases
dir='a b'
at() { show "$dir"'/x' "$dir" "$@"; }
second() { awk '{print $2}' "$@"; }
at
echo a b | second
