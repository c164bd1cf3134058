#!/bin/bash
#: args 'case.*'
#: held input is a list, says the usage text
[ -n "$1" ] || { echo "Usage: $0 'data/*.csv'"; exit 1; }
input=$1
ls $input
