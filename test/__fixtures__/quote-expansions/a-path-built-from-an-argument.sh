#!/bin/bash
#: args 'my dir'
#: prints case.sh
#: prints my dir
dir=$1
mkdir -p $dir/logs   # keep this comment
ls
