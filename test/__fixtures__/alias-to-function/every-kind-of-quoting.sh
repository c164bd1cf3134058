#!/bin/bash
shopt -s expand_aliases
alias second='awk '\''{print $2}'\'''
alias third="awk '{print \$3}'"
alias say="show \"a  b\" \\\\"x
alias "tab=show 'a b'" bare=show\ -x
alias quote=$'show \'it\'"\'"\'s\''
echo 'a b c' > f
second f; third f; say y; tab; bare y; quote
