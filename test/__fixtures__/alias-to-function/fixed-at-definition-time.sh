#: left keeps the value
#: held expanded once
#!/bin/bash
shopt -s expand_aliases
where=first
alias at="echo $where"
alias here="echo $PWD"
where=second
cd /
at; here
