#!/bin/sh
echo 'x=a' > conf
. ./conf
if [ "$x" = a ]; then echo same; fi
