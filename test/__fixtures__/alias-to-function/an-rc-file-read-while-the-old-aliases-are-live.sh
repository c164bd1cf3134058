#: file .bashrc
#: run printf '%s\n' "alias ll='echo old' la='echo old' lt='echo old' l1='echo old'" '. ./.bashrc' '. ./.bashrc' 'll x' 'la y' 'lt' 'l1' | bash -e -O expand_aliases
alias ll='show -l'
alias grep='grep -n'
# shellmend disable
alias keep='show kept'
alias l1='show -1'
if true; then
  alias la='show -a'
fi
true && alias lt='show -t'
