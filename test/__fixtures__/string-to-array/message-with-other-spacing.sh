#!/bin/bash
#: held would change in a message
opts=""
opts="$opts -a"
echo "using:$opts"
show $opts
