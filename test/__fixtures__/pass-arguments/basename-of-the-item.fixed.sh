#!/bin/bash
touch 'a b.txt'
find . -name '*.txt' -exec sh -c 'show out/"$(basename "$1")"' sh {} \;
