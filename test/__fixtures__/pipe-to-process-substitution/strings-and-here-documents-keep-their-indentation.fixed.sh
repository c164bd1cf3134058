#!/bin/bash
# the numbers
while read -r x; do
  echo "one
    two $x"
  cat <<T
    three
T
done < <(seq 2)
