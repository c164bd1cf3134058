#!/bin/sh
sh -c 'echo $(($1 + 1)) "$2"' sh 2 "$1"
sh -c 'f() { for a; do echo $a; done; }; f b; echo "$1"' sh "$1"
