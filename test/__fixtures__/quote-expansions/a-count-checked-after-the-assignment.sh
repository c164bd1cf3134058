#!/bin/bash
#: args 'a b'
#: prints <a b>
x=$1
[ $# -eq 1 ] || exit 1
show $x
