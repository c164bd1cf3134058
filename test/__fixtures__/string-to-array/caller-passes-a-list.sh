#!/bin/bash
#: held a caller passes a list
run() {
  local args="$*"
  show $args
}
run "-l -a"
