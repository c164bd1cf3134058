#!/bin/bash
[ $# -gt 0 ] && report=$1
if date +done > "$report"; then
  show "$report"
fi
show "$report"
