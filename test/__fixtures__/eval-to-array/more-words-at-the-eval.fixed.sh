#!/bin/bash
cmd=(show -v)
"${cmd[@]}" "$1" 2>&1
"${cmd[@]}" --last
"${cmd[@]}" | cat
