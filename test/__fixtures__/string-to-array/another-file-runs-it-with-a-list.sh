#!/bin/bash
#: with runs-with-a-list/
#: file tools/add.sh
#: args web1
#: held gets a list, a glob or nothing as one word, and now splits it (Makefile:2)
hosts="$@"
for host in $hosts; do show "$host"; done
