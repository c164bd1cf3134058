#!/bin/sh
set -e
file=list.txt
printf 'b\na\n' > "$file"
n=$(cat $file | wc -l)
cat "$file" |
  sort > sorted 2>&1
if ! cat sorted | grep -q z; then echo "$n"; fi
cat sorted | while read -r x; do n=$x; echo "$x"; done | tr a-z A-Z
cat ./sorted | (read -r n; echo "$n")
echo "$n"
