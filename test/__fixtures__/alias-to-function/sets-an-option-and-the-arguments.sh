#!/bin/bash
#: left its set acts on the caller
shopt -s expand_aliases
alias defaults='set -f one two'
defaults
show "$@"
