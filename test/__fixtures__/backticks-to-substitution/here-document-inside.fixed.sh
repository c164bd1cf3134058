#!/bin/sh
x=$(cat <<EOF
text
EOF
)
show "$x"
