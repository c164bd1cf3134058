#!/bin/bash
v=
[ $# -eq 0 ] && v=-v
if [ -n "$v" ]; then show $v; fi
[ -z "$v" ] && exit 1
show $v
