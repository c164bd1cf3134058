#!/bin/bash
#: bash 4.4
#: unsafe
printf 'b\na\n' > list
sorted=($(< list sort))
copied=($(< list))
show "${sorted[@]}" "${copied[@]}"
