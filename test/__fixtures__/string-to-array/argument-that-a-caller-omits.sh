#!/bin/bash
list() {
  local dir=$1
  local opts="-l -a $dir"
  show $opts
}
list .
list
