#!/bin/bash
#: held quotes and expansions
base=/opt
printf '%s\n' 'dir=$base/bin' 'mode="fast"' > settings
while IFS='=' read -r key value; do eval "$key=\"$value\""; done < settings
show "$dir" "$mode"
