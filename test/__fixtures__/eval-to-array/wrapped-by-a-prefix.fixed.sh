#!/bin/bash
cmd=(show "$1")
[ -n "$1" ] && cmd=(env "${cmd[@]}")
"${cmd[@]}"
