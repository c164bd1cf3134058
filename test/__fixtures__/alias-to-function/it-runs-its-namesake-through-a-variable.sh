#: file .bashrc
#: run bash -O expand_aliases -c '. ./.bashrc; eval "show a"'
#: held named after a command
VIEWER=show
alias show='$VIEWER -v'
