#!/bin/bash
d=$1
mkdir "$d"; touch "$d/1.txt" "$d/2.txt"
show "$d"/*.txt "$d"/{x,y} ~/"$d/z"
