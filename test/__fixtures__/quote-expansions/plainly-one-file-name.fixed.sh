#!/bin/bash
file="my notes.txt"
echo hi > "$file"
cat "$file"
