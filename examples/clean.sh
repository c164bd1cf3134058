#!/bin/sh
# Removes build products. The splitting of $flags is meant, and stays.
flags="-f -v"
build_dir=$(dirname $0)/build

rm $flags $build_dir/*.o
ls $1
