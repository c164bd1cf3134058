#!/bin/bash
build() {
  local opts
  [ -n "$1" ] && opts="$opts -j 2"
  show $opts
}
build yes
build
