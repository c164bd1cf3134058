#!/bin/bash
#: run opts='-x -y' ./case.sh
#: held local only on some paths
f() {
  [ -n "$1" ] && local opts="-a -b"
  show $opts
}
f
