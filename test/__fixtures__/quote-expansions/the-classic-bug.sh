#!/bin/bash
#: prints case.sh
touch "my notes.txt"
file="my notes.txt"
rm $file
ls
