#!/bin/bash
set -euo pipefail
names=b,a fields=0 lines=0
while read -r x; do fields=$((fields + 1)); done < <(echo "$names" | tr , '\n' | sort)
seq 3 > list
while read -r x; do lines=$((lines + 1)); done < <(cat list)
echo "$fields $lines"
echo "$names" | grep z | while read -r x; do :; done || exit 0
echo unreached
