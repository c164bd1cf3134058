#!/bin/bash
#: unsafe
#: args 'name=a b'
#: prints a b
for arg in "$@"; do
  case $arg in
    *=*) eval "$arg" ;;
  esac
done
echo "$name"
