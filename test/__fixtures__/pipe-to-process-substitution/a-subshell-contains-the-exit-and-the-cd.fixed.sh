#!/bin/bash
while read -r x; do (cd /; exit 1); for y in a b; do continue 2; done; done < <(seq 2)
while read -r x; do echo "$x"; done < <( (seq 1) )
