#!/bin/bash
opts=()
[ -d . ] && opts=(-a -v)
if [ "${opts[*]}" != "" ]; then show "${opts[@]}"; fi
[[ ${opts[*]} == '' ]] || echo some
