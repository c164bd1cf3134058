#!/bin/bash
cmd=(show "$1" "$@")
"${cmd[@]}"
