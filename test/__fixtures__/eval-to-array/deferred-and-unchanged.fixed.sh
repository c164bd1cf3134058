#!/bin/bash
for f in 'a b' c; do
  cmd=(show "$f")
  "${cmd[@]}"
done
