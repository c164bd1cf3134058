#!/bin/bash
files=(a 'b c')
cmd=(show "${files[@]}" "${1:-none}")
"${cmd[@]}"
