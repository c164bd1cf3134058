#!/bin/bash
for f in *.txt; do
  [ -e "$f" ] || [ -L "$f" ] || continue
  [[ ! -e $f ]] || continue
  echo "dangling $f"
done
echo end
