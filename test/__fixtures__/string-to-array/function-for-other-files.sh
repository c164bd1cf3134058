#!/bin/bash
#: held is called from another file
build() { show $opts; }
opts="-a -b"
echo loaded
