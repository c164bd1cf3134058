#!/bin/bash
touch 'a b.txt'
find . -name '*.txt' | while IFS= read -r f; do show "$f"; done
