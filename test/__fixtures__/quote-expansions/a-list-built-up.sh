#!/bin/bash
list=
for n in a b; do list="$list $n.o"; done
show $list
