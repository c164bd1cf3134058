#!/bin/bash
unused() { IFS=:; }
lister=ls
"$lister" > /dev/null
file="my notes.txt"
show "$file"
