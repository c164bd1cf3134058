#!/bin/bash
read -p 'name: ' answer <<< ' yes '
read -ra list <<< 'a b'
IFS=: read a b <<< 'c:d'
builtin read -d , e <<< 'e,'
while read; do show "$REPLY"; done <<< ' f'
while read key value; do show "$key" "$value"; done <<< 'g h i'
show "$answer" "${list[@]}" "$a" "$b" "$e"
