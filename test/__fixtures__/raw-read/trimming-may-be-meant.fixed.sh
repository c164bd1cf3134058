#!/bin/bash
printf '  a\\b\n' > f
while read -r line; do show "$line"; done < f
