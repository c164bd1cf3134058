#!/bin/bash
#: args 'a b'
x=$1; k=1; m[$k]=$x; y=$x$(echo z)
case $x in a*) echo case ;; esac
[[ $x == a* ]] && echo $# $? ${#x} $(( $k + 1 ))
