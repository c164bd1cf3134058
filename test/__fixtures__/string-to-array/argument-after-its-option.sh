#!/bin/bash
#: args me
user=$1
opts="-u $user"
show $opts
