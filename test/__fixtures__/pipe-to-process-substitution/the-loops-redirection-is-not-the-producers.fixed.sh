#!/bin/bash
n=0
true && while read -r x; do n=1; echo "$x"; done < <({ echo a; echo noise >&2; }) > out 2>&1
echo "$n $(cat out)"
