#!/bin/sh
f() { local x="$1"; export y="$1" z="$*"; show "$x" "$y" "$z"; }
f a
