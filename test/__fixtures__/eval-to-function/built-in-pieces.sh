#!/bin/bash
#: left built up from pieces
cmd="show a"
cmd="$cmd | cat"
eval "$cmd"
