#!/bin/bash
host_1=a
pick() {
  [ -n "$1" ] && eval "host=\$host_$1"
  eval "other=\${host_$1}"
}
pick 1
echo "$host $other"
