#!/bin/bash
shopt -s expand_aliases
sort() { command sort -r "$@"; }
cd() { command cd -P "$@"; }
printf 'a\nb\n' | sort
cd / && pwd
