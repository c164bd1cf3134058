#!/bin/bash
cmd=(show --first \
     --second "$1" \
     --third)
"${cmd[@]}"
