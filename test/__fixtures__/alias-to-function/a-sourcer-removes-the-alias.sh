#: with removes-an-alias/
#: file shortcuts.sh
#: run bash plain.sh
#: left removes the alias greet, and would leave a function (plain.sh:4)
alias greet='echo hello'
