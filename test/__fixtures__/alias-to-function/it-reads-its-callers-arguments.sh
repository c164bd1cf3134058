#: held caller's arguments
#: held FUNCNAME
#!/bin/bash
shopt -s expand_aliases
alias first='echo "first: $1"'
alias me='echo "$FUNCNAME"'
f() { first; me; }
f a
