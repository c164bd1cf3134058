#!/bin/bash
for f in 'a b' c; do
  cmd="show \"\$f\""
  eval "$cmd"
done
