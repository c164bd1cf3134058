#: held part of the script
#!/bin/bash
shopt -s expand_aliases
alias seq='echo no'
seq 1
shopt -u expand_aliases
seq 1
