#!/bin/bash
#: held meant for a program that reads them
ssh() { shift; sh -c "$*"; }
remote() {
  set -e
  ssh host "$@"
}
words="show -l 'a b'"
remote $words
