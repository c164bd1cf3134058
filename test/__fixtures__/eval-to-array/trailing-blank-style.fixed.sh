#!/bin/bash
cmd=(show)
cmd+=(-a)
cmd+=('b c')
"${cmd[@]}"
