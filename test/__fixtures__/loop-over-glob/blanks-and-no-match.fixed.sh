#!/bin/bash
touch 'a b.txt'
for f in *.txt; do [ -e "$f" ] || [ -L "$f" ] || continue; show "$f"; done
for f in *.none; do [ -e "$f" ] || [ -L "$f" ] || continue; show "$f"; done
