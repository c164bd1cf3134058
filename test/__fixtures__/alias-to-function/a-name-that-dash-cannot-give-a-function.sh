#: left name in sh
#!/bin/sh
alias ..='cd ..' my-ls='echo listed'
my-ls
