#!/bin/bash
#: held a glob may match
opts="-a --exclude=*.tmp"
shopt -s nullglob
show $opts
