#: left use each other
#!/bin/bash
shopt -s expand_aliases
alias show='tell a'
alias tell='show b'
show
