#!/bin/bash
#: prints running with -v --stats
#: prints <-v><--stats>
opts=""
[ -d . ] && opts="$opts -v"
opts="$opts --stats"
echo "running with $opts"
show $opts
