#!/bin/bash
shopt -s expand_aliases
alias a='echo one # why'
alias b='echo two &'
alias c='echo three # why'; true
a
c
b
wait
