#!/bin/bash
first() {
  local cmd
  cmd=(show 'a b')
  "${cmd[@]}"
}
second() {
  local cmd="show c | cat"
  eval "$cmd"
}
first
second
