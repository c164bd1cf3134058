#!/bin/bash
#: held an element of opts may be empty
#: held an element of more may be empty
[ -n "$1" ] && level=-v
opts=(-a "$level")
show ${opts[@]}
more=(-a "$DELETE_FLAG")
show ${more[@]}
