#!/bin/bash
name=$1
cmd=(show --name "$name")
if [ "$2" = yes ]; then
  cmd+=(--force)   # only when asked
fi
cmd+=(done)
"${cmd[@]}"
