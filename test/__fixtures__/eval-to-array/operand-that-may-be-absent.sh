#!/bin/bash
#: held nothing shows whether $dir
dir=$1
cmd="ls -a $dir"
$cmd
