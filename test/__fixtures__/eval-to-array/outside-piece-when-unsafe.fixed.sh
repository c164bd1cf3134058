#!/bin/bash
file=$1
cmd=(show -f "$file")
"${cmd[@]}"
