#: held part of the body
#: held comes after
#: held one stage
#!/bin/bash
shopt -s expand_aliases
alias two='echo a; echo b'
alias quiet='echo c >/dev/null'
alias last='echo d | cat'
two | tr ab AB
quiet > out; cat out
last < /dev/null
