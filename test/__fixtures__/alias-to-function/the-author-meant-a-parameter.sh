#: prints <f><f.bak>
#: prints <-r><a b><c>
#!/bin/bash
shopt -s expand_aliases
alias backup='show "$1" "$1.bak"'
alias search='show -r $1'
backup f
search 'a b' c
