#!/bin/bash
. ./remote.sh
check() { remote "$1" true; echo "$1"; }
while read -r h; do check "$h" < /dev/null; done < <(seq 2)
