#: held bypasses
#!/bin/bash
shopt -s expand_aliases
alias sort='sort -r'
printf 'a\nb\n' | \sort
