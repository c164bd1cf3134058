#!/bin/bash
while read -r x; do [ "$x" = 2 ] && exit; echo "$x"; done < <(seq 3)
echo after
