#!/bin/bash
last= min=999 name=nobody seen=no
while read -r x; do
  last=$x
  if (( x < min )); then min=$x; fi
  [ "$x" = 2 ] && name=two
  seen=yes
  let sum++
done < <(seq 3)
echo "$last $min $name $seen $sum"
