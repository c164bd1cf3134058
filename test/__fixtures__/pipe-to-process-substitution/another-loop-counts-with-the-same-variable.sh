#: held change i
#: held change k
#!/bin/bash
i=1
seq 2 | while read -r x; do echo "$i $x"; i=$((i + 1)); done
for name in a b; do echo "$i $name"; i=$((i + 1)); done
k=0
while [ "$k" -lt 2 ]; do
  seq 3 | while read -r x; do ((k++)); done
  echo round
  ((k++))
done
