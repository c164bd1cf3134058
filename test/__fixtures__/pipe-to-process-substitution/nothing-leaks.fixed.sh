#!/bin/bash
printf 'a\nb\n' > list
while IFS= read -r line; do echo "$line"; done < <(cat list)
