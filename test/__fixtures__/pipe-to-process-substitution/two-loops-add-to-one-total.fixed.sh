#!/bin/bash
n=0
while read -r line; do n=$((n + 1)); done < <(seq 2)
while read -r line; do n=$((n + 1)); done < <(seq 3)
echo "$n"
