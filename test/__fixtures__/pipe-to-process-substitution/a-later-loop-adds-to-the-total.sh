#: prints 4
#!/bin/bash
total=0
seq 2 | while read -r x; do total=$((total + 1)); done
for name in a b; do total=$((total + 1)); done
echo "$total"
