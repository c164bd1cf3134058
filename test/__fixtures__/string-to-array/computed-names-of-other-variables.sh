#!/bin/bash
dev_opts="-a -b"
flags="-c -d"
stage=dev
for required in HOME stage; do [ -n "${!required}" ] || exit 1; done
eval "chosen=\$${stage}_opts"
show "$chosen" $dev_opts $flags
