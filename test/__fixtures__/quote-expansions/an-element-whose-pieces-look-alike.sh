#!/bin/bash
#: held an element of $@ holds blanks that may separate words (line 4)
#: held an element of $@ holds blanks that may separate words (line 6)
#: held server holds blanks that may separate words
each() { for stage in $@; do show "$stage"; done; }
add() { show install $@; }
each "dev stage prod"
servers=("web1 22" "db.example.org 5432")
add "libfoo libbar"
for server in "${servers[@]}"; do show -z $server; done
