#!/bin/bash
#: args 'a b'
#: prints <a b/1.txt><a b/2.txt><a b/x><a b/y></home/a b/z>
d=$1
mkdir "$d"; touch "$d/1.txt" "$d/2.txt"
show $d/*.txt $d/{x,y} ~/$d/z
