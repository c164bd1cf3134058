#!/bin/bash
set -u
flags=""
[ "$#" -gt 0 ] && flags="$flags -v"
show $flags x
