#!/bin/bash
#: args -o '-y -z'
#: held several options in one argument
opts=""
while getopts o: _; do opts="$opts $OPTARG"; done
show $opts
