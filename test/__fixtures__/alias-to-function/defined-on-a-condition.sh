#!/bin/bash
shopt -s expand_aliases
command -v no-such >/dev/null || alias a='show a' b='show b'
if false; then alias c='show 1'; else alias c='show 2'; fi
a; b; c
