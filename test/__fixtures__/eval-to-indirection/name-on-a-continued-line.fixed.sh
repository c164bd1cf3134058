#!/bin/bash
n=a a_x=1
true; \
  v_name="${n}_x"; v=${!v_name}
echo "$v"
