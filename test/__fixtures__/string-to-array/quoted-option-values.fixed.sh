#!/bin/bash
opts=(-a --exclude='*.tmp' --exclude='.cache')
for dir in "my logs"; do opts+=("--exclude=$dir"); done
show "${opts[@]}"
