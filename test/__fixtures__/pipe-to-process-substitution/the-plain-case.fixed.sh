#!/bin/bash
printf 'a\nb\n' > list
count=0
while read -r line; do
  count=$((count + 1))   # lost in the subshell
done < <(cat list)
echo "$count"
