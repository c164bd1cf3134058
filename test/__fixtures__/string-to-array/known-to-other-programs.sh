#!/bin/bash
#: run CFLAGS=-g ./case.sh
#: held other programs read CFLAGS
CFLAGS="-O2 -Wall"
show $CFLAGS
printenv CFLAGS
