#!/bin/bash
printf '\033[1m\101\1011 \x41\e[0m \\1 \\q \\" a\\b it'\''s \\\n'
printf 'no newline\n'
printf 'stops'
printf -- '-dash\n'
printf 'a\\tb'; printf 'c\\td\n'
printf '\n'; printf ''; printf "it's"
h=41; printf '%b\n' "\x$h"
