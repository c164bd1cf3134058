#!/bin/bash
ping() { [ "$1" -gt 0 ] && pong $(($1 - 1)); }
pong() { echo "$1"; ping "$1"; }
while read -r x; do ping "$x"; done < <(seq 2)
