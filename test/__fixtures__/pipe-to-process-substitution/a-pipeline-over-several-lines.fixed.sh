#!/bin/bash
printf 'b\na\n#c\n' > list
found=()
while read -r x; do
  found+=("$x")
done < <(grep -v '^#' list |   # no comments
  sort)
show "${found[@]}"
