#!/bin/bash
#: left needs a nameref
n=list
eval "$n+=(a b)"
show "${list[@]}"
