#!/bin/bash
#: left text added to its last word
opts="-a --level "
for _ in 1 2; do opts+="9"; done
show $opts
