#!/bin/bash
shopt -s expand_aliases
command -v no-such >/dev/null || { a() { show a "$@"; }; b() { show b "$@"; }; }
if false; then c() { show 1 "$@"; }; else c() { show 2 "$@"; }; fi
a; b; c
