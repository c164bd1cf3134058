#!/bin/bash
seq 2 | while read -r x; do (cd /; exit 1); for y in a b; do continue 2; done; done
(seq 1) | while read -r x; do echo "$x"; done
