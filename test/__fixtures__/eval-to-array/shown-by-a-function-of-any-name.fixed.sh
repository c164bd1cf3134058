#!/bin/bash
banner() { echo "== $1"; }
cmd=(show a b)
banner "about to run ${cmd[*]}"
"${cmd[@]}"
