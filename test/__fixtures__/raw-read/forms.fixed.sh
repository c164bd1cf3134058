#!/bin/bash
read -r -p 'name: ' answer <<< ' yes '
read -ra list <<< 'a b'
IFS=: read -r a b <<< 'c:d'
builtin read -r -d , e <<< 'e,'
while read -r; do show "$REPLY"; done <<< ' f'
while read -r key value; do show "$key" "$value"; done <<< 'g h i'
show "$answer" "${list[@]}" "$a" "$b" "$e"
