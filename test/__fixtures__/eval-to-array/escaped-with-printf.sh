#!/bin/bash
#: args 'a b' "it's"
cmd="show $(printf %q "$1") $(printf '%q ' "$@")"
eval "$cmd"
