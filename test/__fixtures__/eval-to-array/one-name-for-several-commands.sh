#!/bin/bash
dir=/tmp
cmd="show $dir/a"
eval "$cmd"
cmd="show $dir b"
eval "$cmd"
