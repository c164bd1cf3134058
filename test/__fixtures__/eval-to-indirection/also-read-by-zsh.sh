#!/bin/bash
#: held a shell that has no
[ -z "$ZSH_VERSION" ] || setopt shwordsplit
colour=red name=colour
eval "value=\$$name"
show "$value"
