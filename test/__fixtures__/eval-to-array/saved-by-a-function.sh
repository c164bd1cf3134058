#!/bin/bash
#: left passed on as one string
remember() { echo "$1" >> job; }
cmd="show 'a b'"
remember "$cmd"
eval "$cmd"
sh job
