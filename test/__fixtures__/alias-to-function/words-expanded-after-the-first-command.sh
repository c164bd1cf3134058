#: held are expanded after the body's first commands
#: held globbed before its set -f
#!/bin/bash
shopt -s expand_aliases
mkdir d; touch d/a.c
alias inside='cd d; show'
alias counted='n=$((n + 1)); show'
alias bare='set -f; show'
inside *.c
counted "$n"
bare *
