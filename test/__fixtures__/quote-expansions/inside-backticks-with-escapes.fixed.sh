#!/bin/bash
f=$1
top=`dirname "\`dirname "$f"\`"`
echo "$top"
