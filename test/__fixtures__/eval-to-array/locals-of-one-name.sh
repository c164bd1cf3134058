#!/bin/bash
first() {
  local cmd
  cmd="show 'a b'"
  eval "$cmd"
}
second() {
  local cmd="show c | cat"
  eval "$cmd"
}
first
second
