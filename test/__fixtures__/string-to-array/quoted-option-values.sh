#!/bin/bash
#: prints <-a><--exclude=*.tmp><--exclude=.cache><--exclude=my logs>
opts="-a --exclude='*.tmp' --exclude='.cache'"
for dir in "my logs"; do opts="$opts --exclude='$dir'"; done
show $opts
