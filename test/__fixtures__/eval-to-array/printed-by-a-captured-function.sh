#!/bin/bash
#: left written out for another program
cmd="show 'a b'"
describe() { echo "$cmd"; }
eval "$cmd"
sh -c "$(describe)"
