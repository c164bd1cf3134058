#: run printf 'y\nn\n' | ./case.sh
#: prints 1 y
#: prints 2 n
#!/bin/bash
exec 3>&1
seq 2 > list
while read -r f; do
  read -r -p "Delete $f? " answer
  echo "$f $answer" >&3
done < list
