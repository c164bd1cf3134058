#!/bin/bash
shopt -s expand_aliases
two() {
  show a
  show b "$@"
}
two c
