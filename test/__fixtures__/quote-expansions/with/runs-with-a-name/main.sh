#!/bin/sh
bash "$(dirname "$0")/tools/add.sh" "my notes.txt"
./other/add.sh "-a -b"
