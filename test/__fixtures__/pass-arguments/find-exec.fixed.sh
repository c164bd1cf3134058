#!/bin/bash
touch 'a b.txt'
find . -name '*.txt' -exec sh -c 'show "$1"' sh {} \;
