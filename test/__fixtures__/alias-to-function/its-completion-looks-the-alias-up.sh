#: file .bashrc
#: run bash -c '. ./.bashrc; alias k'
#: held looks the alias up
alias k='show kubectl'
complete -F _complete_alias k
