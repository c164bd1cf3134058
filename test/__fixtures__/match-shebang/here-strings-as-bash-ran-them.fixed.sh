#!/bin/sh
x='a  b'
if read -r a <<EOF
${x}c\$\\
EOF
then # first
  show "$a"
fi
while read -r line; do show "$line"; done <<EOF_
EOF
b
EOF_
show "$(printf '%s\n' "$x" | tr a-z A-Z)"
printf '%s\n' '$a' | grep -c a | cat
