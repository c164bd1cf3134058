#!/bin/bash
#: prints <$(echo injected)>
#: args '$(echo injected)'
cmd="show \"$1\""
eval "$cmd"
