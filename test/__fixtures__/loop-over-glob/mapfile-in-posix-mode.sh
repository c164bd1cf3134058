#!/bin/bash
#: bash 4.4
#: held posix mode has no process substitution
set -o posix
touch a
names=($(ls))
show "${names[@]}"
