#!/bin/bash
f() {
  [ -n "$1" ] && local opts=(-a -b)
  show "${opts[@]}"
}
f
