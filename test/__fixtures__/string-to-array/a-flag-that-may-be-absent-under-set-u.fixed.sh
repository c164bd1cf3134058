#!/bin/bash
set -u
flags=()
[ "$#" -gt 0 ] && flags+=(-v)
show ${flags[@]+"${flags[@]}"} x
