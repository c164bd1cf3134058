#: prints 5
#!/bin/bash
n=0
seq 2 | while read -r line; do n=$((n + 1)); done
seq 3 | while read -r line; do n=$((n + 1)); done
echo "$n"
