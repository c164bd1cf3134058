#: held another answer
#: held caller's local
#!/bin/bash
shopt -s expand_aliases
alias hi='echo hi'
alias forget='unset x'
x=global
f() { local x=1; forget; echo "[$x]"; }
type -t hi; f
