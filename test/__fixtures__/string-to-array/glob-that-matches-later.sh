#!/bin/bash
#: held a glob may match other files
opts="-v *.log"
touch a.log
show $opts
