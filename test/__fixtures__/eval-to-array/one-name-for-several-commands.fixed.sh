#!/bin/bash
dir=/tmp
cmd=(show "$dir/a")
"${cmd[@]}"
cmd=(show "$dir" b)
"${cmd[@]}"
