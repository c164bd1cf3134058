#!/bin/bash
#: args /dev/null
#: held could not be read
cmd="show a b"
. "$1"
eval "$cmd"
