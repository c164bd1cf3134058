#!/bin/bash
#: left x holds several words (line 5)
x=one
for i in 1 2; do
  show $x
  x="-l -a"
done
