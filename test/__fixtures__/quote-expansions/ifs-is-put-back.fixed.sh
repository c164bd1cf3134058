#!/bin/bash
x=a:b
old=$IFS; IFS=:
show $x
IFS=$old
show "$x"
IFS=: read -r y _ <<< "$x"
show "$x" "$y"
