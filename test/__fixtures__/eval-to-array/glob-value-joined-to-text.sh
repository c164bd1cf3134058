#!/bin/bash
#: held a glob may match other files
pattern='*.t'
cmd="show ${pattern}xt"
touch a.txt
eval "$cmd"
