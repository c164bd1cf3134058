#!/bin/bash
src=$1
cmd=(show -r "$src" out)
"${cmd[@]}"
