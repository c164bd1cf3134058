#!/bin/bash
#: run OPTS='-x -y' ./case.sh
#: held from the environment
OPTS="$OPTS -v"
show $OPTS
