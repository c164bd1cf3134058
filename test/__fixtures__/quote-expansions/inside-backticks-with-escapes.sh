#!/bin/bash
#: args 'p q/r s/t'
#: prints p q
f=$1
top=`dirname \`dirname $f\``
echo "$top"
