#!/bin/bash
printf '  a\\b\n' > f
while IFS= read -r line; do show "$line"; done < f
