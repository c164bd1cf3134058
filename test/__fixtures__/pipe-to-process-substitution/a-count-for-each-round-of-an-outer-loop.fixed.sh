#!/bin/bash
while read -r i; do
  n=0
  while read -r j; do n=$((n + 1)); done < <(seq "$i")
  echo "$n"
done < <(seq 2)
