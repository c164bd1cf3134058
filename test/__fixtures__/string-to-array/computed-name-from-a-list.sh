#!/bin/bash
#: held a computed variable name
names="HOME opts"
opts="-a -b"
for name in $names; do show "${!name##*/}"; done | tail -n 1
show $opts
