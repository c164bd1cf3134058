#: held defined later
#!/bin/bash
shopt -s expand_aliases
alias order='sort'
alias sort='sort -r'
printf 'a\nb\n' | order
printf 'a\nb\n' | \sort
