#!/bin/bash
if [ "$#" -eq 0 ]; then
  step() { show a | cat; }
else
  step() { show b; }
fi
result=$(step)
echo "$result"
