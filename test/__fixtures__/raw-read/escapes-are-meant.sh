#: held the input is escaped for read
#: held a comment speaks
#: held goes to eval
#!/bin/bash
read a b <<'EOF'
one\ word two
EOF
printf '%q x\n' 'a b' | { read c d; show "$c"; }
# Lines may be continued.
read e <<< e

read code <<< 'show "$a" "$e"'
eval "$code"
