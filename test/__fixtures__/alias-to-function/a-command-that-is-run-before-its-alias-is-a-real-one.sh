#: held read before
#!/bin/bash
shopt -s expand_aliases
f() { factor 4; }
alias factor='echo no'
f
