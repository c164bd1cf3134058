#!/bin/bash
#: args 'a b'
cmd="show -v"
eval "$cmd \"$1\" 2>&1"
eval $cmd --last
eval "$cmd | cat"
