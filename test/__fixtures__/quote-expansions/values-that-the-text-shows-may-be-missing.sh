#!/bin/bash
read -r first file <<< one
show $file
a= b=
read -r name rest <<< "$a $b"
show $name
second() { show $2; }
outer() { second $2 word "-l -a"; }
outer only
printf -v dir %s $a
show $dir
