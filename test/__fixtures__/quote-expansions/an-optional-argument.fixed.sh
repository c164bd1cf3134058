#!/bin/bash
run() { show "$1" $2; }
run a
run a b
