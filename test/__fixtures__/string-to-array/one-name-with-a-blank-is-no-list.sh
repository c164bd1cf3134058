#!/bin/bash
#: transforms default
#: held x holds blanks
x="my notes.txt"
show $x
