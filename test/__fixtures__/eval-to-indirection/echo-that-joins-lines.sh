#!/bin/bash
hosts="
  alpha
  beta"
name=hosts
line=$(eval echo \$$name)
show "$line"
