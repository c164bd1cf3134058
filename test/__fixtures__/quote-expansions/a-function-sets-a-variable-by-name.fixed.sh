#!/bin/bash
put() { printf -v "$1" %s "$2"; }
x=one y=two
put x "-l -a"
show $x "$y"
