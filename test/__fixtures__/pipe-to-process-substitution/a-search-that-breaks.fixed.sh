#!/bin/bash
while read -r x; do [ "$x" = 2 ] && break; done < <(seq 3)
echo "$x"
