#: prints 3
#!/bin/bash
set -u
sum=0
seq 2 | while read -r x; do sum=$((sum + x / 1 + ${EXTRA:-0})); [ -n "$HOME" ]; done
echo "$sum"
