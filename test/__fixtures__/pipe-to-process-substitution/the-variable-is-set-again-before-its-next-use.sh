#!/bin/bash
name=first
echo "$name"
seq 2 | while read -r name; do echo "$name"; done
name=second
echo "$name"
for name in a b; do echo "$name"; done
