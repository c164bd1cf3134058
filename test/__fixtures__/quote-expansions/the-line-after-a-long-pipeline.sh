#!/bin/bash
#: args 'a b'
#: prints x
#: prints a b
#: prints case.sh
d=$1
echo x | sort | uniq
mkdir $d/ && ls
