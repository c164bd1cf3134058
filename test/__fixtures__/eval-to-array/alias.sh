#!/bin/bash
#: left is an alias
shopt -s expand_aliases
alias s='show aliased'
cmd="s x"
eval "$cmd"
