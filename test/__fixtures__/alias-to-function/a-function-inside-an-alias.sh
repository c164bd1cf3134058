#!/bin/bash
shopt -s expand_aliases
alias swap='function _w(){ show "$2" "$1"; };_w'
alias once='f() { local x=$1; show "$x"; unset -f f; }; f'
alias down='g() { [ "$1" = 0 ] || { show "$1"; g $(($1 - 1)); }; }; g'
swap a b
once a
down 2
