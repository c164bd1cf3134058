#: prints 2
#!/bin/bash
set -euo pipefail
n=0
printf 'a\nb\n' | while read -r x; do n=$((n + 1)); done
echo "$n"
