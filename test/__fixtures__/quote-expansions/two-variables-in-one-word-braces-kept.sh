#!/bin/bash
#: args 'a b' 'c d'
#: prints <a b/c d.txt><a b/x-c d/y>
root=$1 name=$2
show $root/$name.txt ${root}/x-${name}/y
