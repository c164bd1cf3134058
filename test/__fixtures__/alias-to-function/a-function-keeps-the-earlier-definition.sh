#: held defined again
#!/bin/bash
shopt -s expand_aliases
alias hi='echo one'
f() { hi; }
alias hi='echo two'
f
