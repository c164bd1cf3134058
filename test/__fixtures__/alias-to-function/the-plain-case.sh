#!/bin/bash
shopt -s expand_aliases
alias ll='show -l'   # long form
ll 'a b'
