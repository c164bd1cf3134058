#!/bin/bash
opts=()
[ -d . ] && opts+=(-v)
opts+=(--stats)
echo "running with ${opts[*]}"
show "${opts[@]}"
