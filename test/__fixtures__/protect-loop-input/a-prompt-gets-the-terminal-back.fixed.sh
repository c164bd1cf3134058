#!/bin/bash
exec 3>&1
seq 2 > list
while read -r f <&4; do
  read -r -p "Delete $f? " answer
  echo "$f $answer" >&3
done 4< list
