#: left alias ll is not expanded
#!/bin/bash
shopt -s expand_aliases
alias ll='show -l'
run() { "$@"; }
run ll || echo failed
