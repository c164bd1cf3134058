#!/bin/bash
#: unsafe
#: left holds code that is not in the script
setup=$(cat <<< 'x=1; y=2')
eval "$setup"
show "$x" "$y"
