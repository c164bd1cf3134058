#!/bin/bash
wc() { echo "   3"; }
n=$(command wc -l < /dev/null)
[ $n = 0 ] && echo text
[ "$n" -eq 0 ] && echo number
