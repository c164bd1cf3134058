#!/bin/bash
#: left which env cannot run
greet() { echo "$GREETING"; }
cmd="GREETING=hi greet"
eval "$cmd"
