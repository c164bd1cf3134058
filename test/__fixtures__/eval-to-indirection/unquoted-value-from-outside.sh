#!/bin/bash
#: args a '$HOME'
#: held may be code
eval "$1=$2"
echo "$a"
