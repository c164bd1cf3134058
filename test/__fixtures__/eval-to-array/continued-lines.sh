#!/bin/bash
#: args 'a b'
cmd="show --first \
     --second '$1' \
     --third"
eval "$cmd"
