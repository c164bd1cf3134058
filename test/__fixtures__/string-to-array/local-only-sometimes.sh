#!/bin/bash
#: run opts='-x -y' ./case.sh
#: held from the environment
f() {
  [ -n "$1" ] && local opts="-a -b"
  show $opts
}
f
