#!/bin/bash
shopt -s expand_aliases
. ./shortcuts.sh
unalias greet
greet 2>/dev/null || echo gone
