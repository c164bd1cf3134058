#!/bin/sh
read -r a b <<EOF
1 2
EOF
echo "$a $b"
read -r c <<EOF # the last
3
EOF
echo "$c"
