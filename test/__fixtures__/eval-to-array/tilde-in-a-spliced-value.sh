#!/bin/bash
#: left holds shell syntax
dir='~/x'
cmd="show $dir"
eval "$cmd"
