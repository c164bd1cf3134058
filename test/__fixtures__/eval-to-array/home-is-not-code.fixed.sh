#!/bin/bash
cmd=(show "$HOME/x")
"${cmd[@]}"
