#!/bin/bash
run() { "$@"; }
f() { show $1; }
f one
run f "-l -a"
