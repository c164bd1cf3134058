#!/bin/bash
cmd=(show)
for x in "$@"; do cmd+=("--exclude=$x"); done
out=$("${cmd[@]}")
echo "$out"
