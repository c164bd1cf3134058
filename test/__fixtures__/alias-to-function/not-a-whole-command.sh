#: left not a whole command
#!/bin/bash
shopt -s expand_aliases
alias begin='{' end='}'
alias into='echo a |'
alias none=''
begin echo hi; end
none into cat
