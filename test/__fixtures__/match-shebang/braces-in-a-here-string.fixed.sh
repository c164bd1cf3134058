#!/bin/sh
a=x
printf '%s\n' "${a}[1] $?th" | cat
