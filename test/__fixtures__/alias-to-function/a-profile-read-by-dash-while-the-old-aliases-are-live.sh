#: file .profile
#: transforms default
#: run printf '%s\n' "alias ll='echo old' la='echo old'" '. ./.profile' '. ./.profile' 'll x' 'la y' | dash -e
alias ll='show -l'
if true; then
  alias la='show -a'
fi
