#: left unalias echo
#!/bin/bash
shopt -s expand_aliases
alias echo='echo pre'
echo a
unalias echo
echo b
