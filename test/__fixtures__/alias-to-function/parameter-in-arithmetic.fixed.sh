#!/bin/bash
word=abc
inc() { echo $(( $1 + 1 )); }
size() { echo $(( ${#word} + 1 )) "$@"; }
inc 2
size long
