#!/bin/bash
touch 'a b.txt' c.txt
files=()
for f in *.txt; do files+=("$f"); done
[ -n "${files[*]}" ] && show "${files[@]}"
