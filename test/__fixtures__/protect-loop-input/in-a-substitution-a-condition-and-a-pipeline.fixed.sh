#!/bin/bash
while IFS= read -r h; do
  up=$(ssh -n -p 22 "$h" head -n 1 /proc/uptime)
  if timeout 5 ssh -n "$h" "test -d $up"; then echo "$h"; fi
  for i in 1 2; do ssh -n "$h" 'ps | grep x' | wc -l >/dev/null; done
done < <(seq 2)
