#!/bin/bash
cmd="printf 'b\na\n' | sort"
eval "$cmd"
