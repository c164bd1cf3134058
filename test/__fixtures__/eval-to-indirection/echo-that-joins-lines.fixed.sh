#!/bin/bash
hosts="
  alpha
  beta"
name=hosts
line=$(echo ${!name})
show "$line"
