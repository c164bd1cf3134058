#!/bin/bash
probe() {
  if [ "$1" = 6 ]; then
    local flags="-6 -c 1"
  else
    local flags="-c 1"
  fi
  show $flags
}
probe 6
probe 4
