#: transforms default
#: run printf 'y\nn\n' | ./case.sh
#: prints 1 y
#: prints 2 n
#!/bin/bash
seq 2 | while read -r f; do
  read -r -p "Delete $f? " answer
  echo "$f $answer"
done
