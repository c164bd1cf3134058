#!/bin/sh
x=$(echo a \
  b 'cd')
show "$x"
