#!/bin/bash
f() { shift; show "$1"; shift; show $1; }
f x one "-l -a"
