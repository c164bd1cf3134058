#!/bin/bash
#: left added to its last word
cmd="show --list=a"
cmd="$cmd,b"
eval "$cmd"
