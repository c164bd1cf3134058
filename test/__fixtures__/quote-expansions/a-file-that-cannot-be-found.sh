#!/bin/bash
#: run echo 'x="a b"' > made.sh; ./case.sh
#: held a sourced file that cannot be read
x=one
. ./made.sh
show $x
