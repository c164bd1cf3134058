#!/bin/bash
echo a > f
cat f | wc -l
cat -n f | tr -d ' '
cat f f | wc -l
