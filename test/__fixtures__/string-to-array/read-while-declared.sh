#!/bin/bash
#: held read in the command that declares it
build() {
  local opts="-x -y" all="$opts"
  show $opts "$all"
}
build
