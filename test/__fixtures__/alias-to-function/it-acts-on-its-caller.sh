#: left return acts on
#: left local acts on
#: held has to stay
#!/bin/bash
shopt -s expand_aliases
alias bail='return 3' next='shift'
alias var='local'
alias fail='echo failed; bail'
f() { var x=1; next; echo "$1 $x"; fail; echo unreachable; }
f a b; echo "$?"
