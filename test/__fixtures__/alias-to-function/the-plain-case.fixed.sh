#!/bin/bash
shopt -s expand_aliases
ll() { show -l "$@"; }   # long form
ll 'a b'
