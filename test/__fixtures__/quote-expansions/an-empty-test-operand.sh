#!/bin/bash
#: prints empty
x=$1
if [ -n $x ]; then echo set; else echo empty; fi
