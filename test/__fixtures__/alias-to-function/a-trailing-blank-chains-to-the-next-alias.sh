#: left ends in a blank
#: left reached through
#!/bin/bash
shopt -s expand_aliases
alias run='env '
alias hi='echo hello'
run hi
