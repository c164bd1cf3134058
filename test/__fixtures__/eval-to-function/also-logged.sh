#!/bin/bash
#: left a function has no text
cmd="show a | cat"
echo "running $cmd"
eval "$cmd"
