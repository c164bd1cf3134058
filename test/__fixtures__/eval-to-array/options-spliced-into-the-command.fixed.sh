#!/bin/bash
opts=(--name "$1")
opts+=(-v)
cmd=(show "${opts[@]}" x)
"${cmd[@]}"
