#!/bin/bash
#: held IFS is changed
opts="-a,b -c"
IFS=,
show $opts
