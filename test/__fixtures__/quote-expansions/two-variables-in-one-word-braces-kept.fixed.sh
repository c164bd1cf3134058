#!/bin/bash
root=$1 name=$2
show "$root/$name.txt" "${root}/x-${name}/y"
