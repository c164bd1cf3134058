#!/bin/bash
name=first
echo "$name"
while read -r name; do echo "$name"; done < <(seq 2)
name=second
echo "$name"
for name in a b; do echo "$name"; done
