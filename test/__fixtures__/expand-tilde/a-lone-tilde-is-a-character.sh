#!/bin/bash
sep='~'
echo 'a~b' | cut -d "$sep" -f 2
echo 'a~b' | od -c "~"
touch "~" "backup$sep"
ls
