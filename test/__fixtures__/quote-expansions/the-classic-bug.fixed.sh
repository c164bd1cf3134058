#!/bin/bash
touch "my notes.txt"
file="my notes.txt"
rm "$file"
ls
