#!/bin/bash
#: args 'a b'
eval "show \"$1\" | cat"
eval "show '$1'; show two" > out
cat out
