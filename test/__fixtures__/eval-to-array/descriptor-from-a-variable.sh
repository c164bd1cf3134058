#!/bin/bash
#: left becomes part of the syntax
fd=5
eval "exec $fd>out"
echo hi >&5
cat out
