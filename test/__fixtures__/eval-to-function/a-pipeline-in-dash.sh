#!/bin/sh
sorted="printf 'b\na\n' | sort"
eval "$sorted"
