#!/bin/bash
names=("a b" c)
for n in "${names[@]}"; do show "$n"; done
