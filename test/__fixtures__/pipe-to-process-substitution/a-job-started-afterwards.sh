#!/bin/bash
seq 2 | while read -r x; do echo "$x"; done
(exit 3) &
wait $!; echo "$?"
