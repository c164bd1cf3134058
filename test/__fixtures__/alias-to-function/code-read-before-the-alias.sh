#: held read before
#!/bin/bash
shopt -s expand_aliases
plain() { printf 'a\nb\n' | sort; }
alias sort='sort -r'
plain
