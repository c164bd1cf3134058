#!/bin/bash
total=0
add() { local step=$1; shift; total=$((total + step)); return 0; }
sum() { while read -r x; do add "$x"; done < <(seq 3); }
step=kept
sum
[ "$step" = kept ] && echo "$total"
