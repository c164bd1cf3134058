#!/bin/bash
seq 2 | # the numbers
  while read -r x; do
    echo "one
    two $x"
    cat <<T
    three
T
  done
