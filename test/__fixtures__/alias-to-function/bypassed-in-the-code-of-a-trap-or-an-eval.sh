#: held quoting rm
#: held quoting ls
#!/bin/bash
shopt -s expand_aliases
alias rm='rm -v'
alias ls='ls -a'
touch scratch other
trap '\rm scratch' EXIT
rm other
ls
eval '\ls'
