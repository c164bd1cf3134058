#!/bin/bash
SSH="ssh -o BatchMode=yes"
while read -r h; do $SSH "$h" true < /dev/null; echo "$h"; done < <(seq 2)
