#!/bin/bash
#: held could not be read
echo 'opts="-x -y"' > backup.conf
opts="-a -b"
. ./backup.conf
show $opts
