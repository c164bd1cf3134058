#: prints 3 1 two yes 3
#!/bin/bash
last= min=999 name=nobody seen=no
seq 3 | while read -r x; do
  last=$x
  if (( x < min )); then min=$x; fi
  [ "$x" = 2 ] && name=two
  seen=yes
  let sum++
done
echo "$last $min $name $seen $sum"
