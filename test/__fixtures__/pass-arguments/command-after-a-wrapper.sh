#!/bin/bash
#: args 'show a'
#: left is the command
[ $# -eq 1 ] || exit 1
sh -c "exec $1"
