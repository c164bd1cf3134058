#: held through a variable
#!/bin/bash
shopt -s expand_aliases
alias sort='sort -r'
run() { "$@"; }
printf 'a\nb\n' | run sort
