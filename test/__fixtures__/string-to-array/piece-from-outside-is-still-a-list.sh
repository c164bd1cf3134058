#!/bin/bash
#: args '-x -y'
#: held would still have to be split
extra_flags=$1
opts="-a $extra_flags"
show $opts
