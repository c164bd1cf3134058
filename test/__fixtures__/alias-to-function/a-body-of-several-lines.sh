#!/bin/bash
shopt -s expand_aliases
alias two='show a
show b'
two c
