#!/bin/sh
set -e
file=list.txt
printf 'b\na\n' > "$file"
n=$(wc -l < $file)
sort < "$file" > sorted 2>&1
if ! grep -q z < sorted; then echo "$n"; fi
while read -r x; do n=$x; echo "$x"; done < sorted | tr a-z A-Z
(read -r n; echo "$n") < ./sorted
echo "$n"
