#!/bin/bash
run_sort() { printf 'b\na\n' | sort; }
run_sort
