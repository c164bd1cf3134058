#!/bin/sh
#: left sh has no ${!name}
a=1 n=a
eval v=\$$n
echo "$v"
