#!/bin/bash
shopt -s expand_aliases
backup() { show "$1" "$1.bak"; }
search() { show -r "$@"; }
backup f
search 'a b' c
