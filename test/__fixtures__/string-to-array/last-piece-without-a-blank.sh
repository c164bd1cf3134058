#!/bin/bash
opts="--port 22 "
[ -d . ] && opts+="--retry 2 "
opts+="--quiet"
show $opts
