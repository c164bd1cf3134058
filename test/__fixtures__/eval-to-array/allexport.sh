#!/bin/bash
#: left set -a exports cmd
set -a
cmd="show a"
eval "$cmd"
printenv cmd
