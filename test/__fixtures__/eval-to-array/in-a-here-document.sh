#!/bin/bash
#: left here-document
cmd="show 'a b'"
eval "$cmd"
sh <<EOF
$cmd
EOF
