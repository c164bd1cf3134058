#!/bin/bash
last=
while read -r x; do last=$x; done < <(seq 2)
echo "$last"
last=
while read -r x; do last=$x; done < <(seq 3)
echo "$last"
