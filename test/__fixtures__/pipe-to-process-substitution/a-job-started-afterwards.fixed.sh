#!/bin/bash
while read -r x; do echo "$x"; done < <(seq 2)
(exit 3) &
wait $!; echo "$?"
