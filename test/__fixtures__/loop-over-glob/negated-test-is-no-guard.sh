#!/bin/bash
for f in $(ls *.txt 2>/dev/null); do
  [[ ! -e $f ]] || continue
  echo "dangling $f"
done
echo end
