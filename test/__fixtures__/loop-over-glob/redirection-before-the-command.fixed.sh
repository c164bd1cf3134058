#!/bin/bash
printf 'b\na\n' > list
mapfile -t sorted < <(< list sort)
copied=($(< list))
show "${sorted[@]}" "${copied[@]}"
