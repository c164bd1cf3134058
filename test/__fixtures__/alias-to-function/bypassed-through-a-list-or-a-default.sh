#: held ls may be run through a variable
#: held sort may be run through a variable
#: held cat may be run through a variable
#!/bin/bash
shopt -s expand_aliases
alias ls='ls -a'
alias sort='sort -r'
alias cat='cat -n'
ls
list=(ls -1)
"${list[@]}"
for filter in sort tac; do seq 2 | $filter; done
echo a | ${VIEWER:-cat}
