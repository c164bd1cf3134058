#!/bin/bash
cleanup() { show $t end; }
trap cleanup EXIT
[ -n "$1" ] || exit
t=$(mktemp)
