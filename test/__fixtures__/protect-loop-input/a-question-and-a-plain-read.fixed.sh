#!/bin/sh
printf 'a\nb\n' > names
while read -r name <&3; do
  printf 'keep %s? ' "$name"
  read -r answer
  echo "$answer"
done 3< names
