#: held would overwrite one
#: held would overwrite two
#: held sourced file may use
#: held exported
#!/bin/bash
echo 'echo "$three"' > "lib$$"
one=1 two=2 three=3 ref=one code='echo "$two"'
seq 2 | while read -r one; do :; done
seq 2 | while read -r two; do :; done
seq 2 | while read -r three; do :; done
f() { seq 2 | while read -r FOUR; do :; done; printenv FOUR; }
echo "${!ref}"; eval "$code"; . "./lib$$"; FOUR=4 f
