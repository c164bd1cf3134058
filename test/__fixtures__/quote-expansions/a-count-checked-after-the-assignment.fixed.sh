#!/bin/bash
x=$1
[ $# -eq 1 ] || exit 1
show "$x"
