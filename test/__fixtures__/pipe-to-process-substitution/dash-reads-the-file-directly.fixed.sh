#!/bin/sh
echo a > list
n=0
while read -r x; do n=1; done < list
echo "$n"
