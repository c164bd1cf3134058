#!/bin/bash
#: bash 4.4
set -u
flags=""
[ "$#" -gt 0 ] && flags="$flags -v"
show $flags x
