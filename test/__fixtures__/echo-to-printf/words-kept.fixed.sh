#!/bin/bash
r='\033[31m' n=3
printf '%b\n' "$r$1 $r$2 $r"
printf '%s %s %s %s %s' "$*" "$n" "$#" ~/x $'\n'
printf '%b %b %b\n' one >&1 \
  "two\tthree" "${1:-"x"}"
printf '%s %s' "`echo "q"`" "$(echo 'a  b')"
