#!/bin/bash
verbose="" quiet=""
[ -e nothing ] && verbose=-v
cmd="show $verbose$quiet x"
eval "$cmd"
