#!/bin/bash
#: left expands the brace list
n=x
eval "export $n={a,b}"
echo "$x"
