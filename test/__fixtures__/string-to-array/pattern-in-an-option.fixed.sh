#!/bin/bash
opts=(-a --exclude=*.tmp)
touch a.tmp
show "${opts[@]}"
