#!/bin/bash
#: args 'a b' 'c d'
#: held $3 is an argument that may be absent
#: prints <a b><c d>
[ $# -ge 2 ] || exit 1
show $1 $2 $3
