#!/bin/bash
#: held expanded before any of the code runs
next() { n=2; }
n=1
cmd="next; show '$n'"
eval "$cmd"
