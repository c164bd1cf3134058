#: run bash case.sh
#!/bin/sh
x='a  b'
if read -r a <<< "$x"c'$\'; then # first
  show "$a"
fi
while read -r line; do show "$line"; done <<< $'EOF\nb'
show "$(tr a-z A-Z <<< $x)"
grep -c a <<< '$a' | cat
