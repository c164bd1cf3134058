#!/bin/bash
f() {
	seq 2 \
		| sort -r \
		| while read -r x; do
			echo "$x"
		done
}
f
