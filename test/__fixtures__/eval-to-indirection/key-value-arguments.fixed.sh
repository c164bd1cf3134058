#!/bin/bash
for arg in "$@"; do
  case $arg in
    *=*) printf -v "${arg%%=*}" %s "${arg#*=}" ;;
  esac
done
echo "$name"
