#!/bin/bash
verbose=
[ "$#" -gt 0 ] && verbose=-v
opts=(-a $verbose -b)
show "${opts[@]}"
