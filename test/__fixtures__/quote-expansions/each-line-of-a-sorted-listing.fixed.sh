#!/bin/bash
echo word > 'a b.txt'
find . -name '*.txt' | sort | while read -r f; do show "$f"; done
while read -r g; do show "$g"; done < <(grep -l word -- *.txt)
