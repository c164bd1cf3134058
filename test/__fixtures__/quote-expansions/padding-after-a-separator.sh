#!/bin/bash
n=$(echo 'Port: 22' | cut -d: -f2)
[ $n = 22 ] && echo same
