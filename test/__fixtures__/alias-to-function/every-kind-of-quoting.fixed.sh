#!/bin/bash
shopt -s expand_aliases
second() { awk '{print $2}' "$@"; }
third() { awk '{print $3}' "$@"; }
say() { show "a  b" \\x "$@"; }
tab() { show 'a b' "$@"; }
bare() { show -x "$@"; }
quote() { show 'it'"'"'s' "$@"; }
echo 'a b c' > f
second f; third f; say y; tab; bare y; quote
