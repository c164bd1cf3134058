#!/bin/bash
while read -r f <&3; do
  read -r -p "Delete $f? " answer
  echo "$f $answer"
done 3< <(seq 2)
