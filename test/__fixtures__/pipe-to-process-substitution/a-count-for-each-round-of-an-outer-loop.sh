#: prints 1
#: prints 2
#!/bin/bash
seq 2 | while read -r i; do
  n=0
  seq "$i" | while read -r j; do n=$((n + 1)); done
  echo "$n"
done
