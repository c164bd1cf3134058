#!/bin/bash
report() {
  local cmd
  cmd="show \"$1\" | cat"
  eval "$cmd"
}
report 'a b'
