#: prints 2 3
#: held pipefail
#!/bin/bash
set -euo pipefail
names=b,a fields=0 lines=0
echo "$names" | tr , '\n' | sort | while read -r x; do fields=$((fields + 1)); done
seq 3 > list
cat list | while read -r x; do lines=$((lines + 1)); done
echo "$fields $lines"
echo "$names" | grep z | while read -r x; do :; done || exit 0
echo unreached
