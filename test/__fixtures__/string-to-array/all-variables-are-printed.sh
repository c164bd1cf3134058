#!/bin/bash
#: held a computed variable name
opts="-a -b"
show $opts
set | grep ^opts=
