#!/bin/bash
#: unsafe
#: args 'a b'
su() { bash -c "$3"; }
su me -c "show \"$1/bin\" 'in $1' '$1/$1'"
