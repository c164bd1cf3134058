#!/bin/bash
shopt -s expand_aliases
a() { echo one; } # why
b() { echo two & }
c() {
  echo three # why
}; true
a
c
b
wait
