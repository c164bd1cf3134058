#!/bin/bash
#: args 'a b'
opts="--name '$1'"
opts="${opts:+$opts }-v"
cmd="show $opts x"
eval "$cmd"
