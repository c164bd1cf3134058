#!/bin/bash
touch a.txt
cmd=(show *.txt ~/x {a,b})
"${cmd[@]}"
