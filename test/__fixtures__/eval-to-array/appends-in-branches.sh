#!/bin/bash
#: args 'it is' yes
name=$1
cmd="show --name '$name'"
if [ "$2" = yes ]; then
  cmd="$cmd --force"   # only when asked
fi
cmd+=" done"
eval $cmd
