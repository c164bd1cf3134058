#!/bin/sh
x=`echo a \
  b 'c\
d'`
show "$x"
