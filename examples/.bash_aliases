alias ll='ls -l'
alias mkcd='mkdir -p $1 && cd $1'
