#!/bin/bash
host_1=a
pick() {
  [ -n "$1" ] && { local host_name="host_$1"; host=${!host_name}; }
  local other_name="host_$1"
  other=${!other_name}
}
pick 1
echo "$host $other"
