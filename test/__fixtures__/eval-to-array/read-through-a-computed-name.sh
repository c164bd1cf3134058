#!/bin/bash
#: held a computed variable name may refer to cmd
cmd="show a b"
n=cmd
eval "$cmd"
echo "${!n}"
