#!/bin/bash
#: held a comment
set -e
printf '%s\n' '# the mode' 'mode=fast' > settings
while IFS='=' read -r key value; do eval "$key='$value'"; done < settings
show "$mode"
