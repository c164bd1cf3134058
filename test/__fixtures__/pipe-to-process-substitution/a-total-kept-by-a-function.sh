#: prints 6
#!/bin/bash
total=0
add() { local step=$1; shift; total=$((total + step)); return 0; }
sum() { seq 3 | while read -r x; do add "$x"; done; }
step=kept
sum
[ "$step" = kept ] && echo "$total"
