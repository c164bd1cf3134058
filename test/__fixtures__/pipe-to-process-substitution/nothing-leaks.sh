#!/bin/bash
printf 'a\nb\n' > list
cat list | while IFS= read -r line; do echo "$line"; done
