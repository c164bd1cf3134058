#!/bin/bash
#: args 'a b' 'c d'
#: prints <a b/c d>
a=$1 b=$2
show "$a"/$b
