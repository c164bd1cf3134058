#: left alias ll
#: left already named
#!/bin/bash
shopt -s expand_aliases
hi() { echo function; }
alias ll='show -l'
alias hi='hi; echo alias'
alias ll
hi
