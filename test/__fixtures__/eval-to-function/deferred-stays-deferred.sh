#!/bin/bash
each='echo "$n" | cat'
for n in 1 2; do eval "$each"; done
