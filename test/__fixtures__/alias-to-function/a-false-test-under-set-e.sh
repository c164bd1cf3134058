#: held set -e
#!/bin/bash
set -e
shopt -s expand_aliases
alias debug='[ -n "$DEBUG" ] && echo'
debug starting
echo reached
