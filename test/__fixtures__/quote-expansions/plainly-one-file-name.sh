#!/bin/bash
#: prints hi
file="my notes.txt"
echo hi > "$file"
cat $file
