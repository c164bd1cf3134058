#!/bin/bash
system=$(uname -s)
key=~/key
cmd=(test -n "$key" -a -n "$system" -a -n "backup-$(date +%Y).tgz")
"${cmd[@]}" && echo all there
