#!/bin/bash
#: left v is not set on every path
[ "$1" = -v ] && v=-v
f() { show $v x; }
f
