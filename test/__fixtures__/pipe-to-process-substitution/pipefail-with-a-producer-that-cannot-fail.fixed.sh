#!/bin/bash
set -euo pipefail
n=0
while read -r x; do n=$((n + 1)); done < <(printf 'a\nb\n')
echo "$n"
