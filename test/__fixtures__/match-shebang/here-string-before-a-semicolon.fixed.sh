#!/bin/sh
split() {
  IFS=: read -r a b <<EOF
$1
EOF
  show "$a" "$b"
  read -r c <<EOF && show "$c" # last
$b
EOF
}
split x:y
show "$(read -r d <<EOF
in side
EOF
echo "$d")"
