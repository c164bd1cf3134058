#!/bin/bash
#: prints <out/a b.txt>
touch 'a b.txt'
find . -name '*.txt' -exec sh -c 'show out/$(basename {})' \;
