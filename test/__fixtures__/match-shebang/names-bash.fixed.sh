#!/bin/bash -e
list=(a b)
echo "${list[1]}"
