#!/bin/bash
#: prints <a b><c>
#: args 'a b' c
args="$@"
show $args
