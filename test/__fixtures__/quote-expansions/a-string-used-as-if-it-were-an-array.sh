#!/bin/bash
names=$(echo a; echo b)
for n in ${names[@]}; do show "$n"; done
