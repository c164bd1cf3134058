#!/bin/bash
#: left its caller's local cmd
inner() { $cmd inner; }
outer() {
  local cmd="show a"
  eval "$cmd"
  inner
}
outer
