#!/bin/bash
set -u
sum=0
while read -r x; do sum=$((sum + x / 1 + ${EXTRA:-0})); [ -n "$HOME" ]; done < <(seq 2)
echo "$sum"
