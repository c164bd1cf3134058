#!/bin/bash
#: args 'a b'
cmd="show '$1'"
[ -n "$1" ] && cmd="env $cmd"
eval "$cmd"
