#!/bin/bash
SUDO=
dir=.
touch a.c
$SUDO sh -c "printf '%s\n' \"\$1\"/*.c" sh "$dir"
