#!/bin/bash
shopt -s expand_aliases
alias sort='sort -r' cd='cd -P'
printf 'a\nb\n' | sort
cd / && pwd
