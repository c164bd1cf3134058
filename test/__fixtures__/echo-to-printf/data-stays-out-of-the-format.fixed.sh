#!/bin/bash
p='100%s'
printf '%s ' "$p"
printf 'a\t%b 5%%\n' "$p"
