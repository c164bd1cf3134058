#!/bin/bash
n=a a_x=1
true; \
  eval v=\$${n}_x
echo "$v"
