#!/bin/bash
#: run echo 'inc="x -I y"' > conf.sh; ./case.sh
. ./conf.sh
show $inc
