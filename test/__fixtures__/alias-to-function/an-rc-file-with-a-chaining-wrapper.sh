#: file .bashrc
#: run printf '%s\n' '. ./.bashrc' 'env hi' | bash -O expand_aliases
#: held no function
alias env='env '
alias hi='echo hello'
