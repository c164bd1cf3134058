#!/bin/bash
[ $# -ge 2 ] || exit 1
show "$1" "$2" $3
