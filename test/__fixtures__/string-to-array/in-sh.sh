#!/bin/sh
#: left sh has no arrays
opts="-a -b"
show $opts
