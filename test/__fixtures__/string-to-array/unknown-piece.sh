#!/bin/bash
#: args 'a b'
#: held nothing shows whether $1
opts="-v $1"
show $opts
