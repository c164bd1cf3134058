#!/bin/bash
#: args 'a b'
src=$1
cmd="show -r \"$src\" out"
eval "$cmd"
