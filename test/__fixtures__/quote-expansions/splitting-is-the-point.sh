#!/bin/bash
#: args 'a b c'
row=$1
set -- $row; echo $#
parts=($row); echo "${#parts[@]}"
for w in $row; do echo "$w"; done
