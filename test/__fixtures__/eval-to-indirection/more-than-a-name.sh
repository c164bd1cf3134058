#!/bin/bash
#: held may hold more than a name
base=/opt n=base/bin
eval dir=\$$n
echo "$dir"
