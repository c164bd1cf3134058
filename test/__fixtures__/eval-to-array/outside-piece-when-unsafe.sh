#!/bin/bash
#: unsafe
#: args 'a b'
#: prints <-f><a b>
file=$1
cmd="show -f $file"
eval "$cmd"
