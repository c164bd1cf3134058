#!/bin/bash
opts=(-a -b)
echo "using ${opts[*]}"
show "${opts[@]}"
