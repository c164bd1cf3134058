#!/bin/sh
#: args 'a b'
#: prints a b
#: prints case.sh
d=$1
mkdir $d/ && ls
