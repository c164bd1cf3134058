#!/bin/bash
#: held may change between building the string and running it
n=1
cmd="echo $n | cat"
n=2
eval "$cmd"
