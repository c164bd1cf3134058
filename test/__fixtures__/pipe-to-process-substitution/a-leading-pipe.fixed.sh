#!/bin/bash
f() {
	while read -r x; do
		echo "$x"
	done < <(seq 2 \
		| sort -r)
}
f
