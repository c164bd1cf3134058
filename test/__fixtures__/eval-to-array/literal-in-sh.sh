#!/bin/sh
#: args 'a b'
eval "show \"$1\" -x"
