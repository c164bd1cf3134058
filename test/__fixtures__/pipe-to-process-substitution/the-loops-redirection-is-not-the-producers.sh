#: prints 1 a
#!/bin/bash
n=0
true && { echo a; echo noise >&2; } | while read -r x; do n=1; echo "$x"; done > out 2>&1
echo "$n $(cat out)"
