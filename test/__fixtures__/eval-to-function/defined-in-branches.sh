#!/bin/bash
if [ "$#" -eq 0 ]; then
  step="show a | cat"
else
  step="show b"
fi
result=$(eval "$step")
echo "$result"
