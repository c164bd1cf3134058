#!/bin/bash
build() {
  level=-O1
  while getopts x: letter; do level=$OPTARG; done
  show $level
}
build -x '-O2 -g'
