#!/bin/bash
printf 'a\nb\n' > hosts
while read -r h; do ssh -n "$h" true; echo "$h"; done < hosts
