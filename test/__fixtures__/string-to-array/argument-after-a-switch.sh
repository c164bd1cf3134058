#!/bin/bash
#: held one word or several
dir=$1
opts="-l $dir"
show $opts
