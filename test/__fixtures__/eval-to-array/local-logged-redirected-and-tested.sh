#!/bin/bash
pack() {
  local cmd="show -f \"$1\""
  echo "running: $cmd" >&2
  if eval "$cmd" > log; then cat log; fi
}
pack 'x y'
