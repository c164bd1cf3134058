#!/bin/bash
seq 2 > hosts
visit() {
  dd "if=$2" of=copy 2> /dev/null
  ssh "$1" true > /dev/null
}
while read -r h; do
  visit "$h" hosts < /dev/null
  echo "$h"
done < hosts
