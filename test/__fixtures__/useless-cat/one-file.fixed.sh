#!/bin/bash
echo a > f
wc -l < f
cat -n f | tr -d ' '
cat f f | wc -l
