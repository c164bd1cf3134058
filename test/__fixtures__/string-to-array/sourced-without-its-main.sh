#!/bin/bash
#: run SOURCE_ONLY=1 bash -c '. ./case.sh; show $opts'
#: held can be sourced without running
opts="-a -b"
main() { show $opts; }
if [ -z "$SOURCE_ONLY" ]; then
  main "$@"
fi
