#!/bin/bash
total=0
while read -r x; do total=$((total + 1)); done < <(seq 2)
for name in a b; do total=$((total + 1)); done
echo "$total"
