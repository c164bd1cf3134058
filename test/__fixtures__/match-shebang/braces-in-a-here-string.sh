#!/bin/sh
#: prints x[1] 0th
a=x
cat <<< "$a"'[1] '"$?"th
