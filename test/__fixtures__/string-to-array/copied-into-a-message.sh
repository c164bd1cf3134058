#!/bin/bash
#: left copied into the string note
opts="-a -b"
note="ran with $opts"
show $opts
echo "$note"
