#!/bin/bash
p='a*' r='^a.c$' s=abc
[[ $s == $p ]] && echo glob
[[ $s =~ $r ]] && echo regex
case $s in $p) echo case ;; esac
echo "${s##$p}."
