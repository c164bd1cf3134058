#!/bin/bash
show "$1" | cat
{ show "$1"; show two; } > out
cat out
