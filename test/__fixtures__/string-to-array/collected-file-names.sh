#!/bin/bash
#: prints <a b.txt><c.txt>
touch 'a b.txt' c.txt
files=""
for f in *.txt; do files="$files $f"; done
[ -n "$files" ] && show $files
