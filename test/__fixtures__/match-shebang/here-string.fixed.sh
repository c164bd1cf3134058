#!/bin/sh
IFS=, read -r a b <<EOF
1,2
EOF
echo "$a $b"
