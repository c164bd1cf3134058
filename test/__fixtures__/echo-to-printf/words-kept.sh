#: args 'a  b' c
#!/bin/bash
r='\033[31m' n=3
echo -e "$r$1 $r$2 $r"
echo -n "$@" $n $# ~/x $'\n'
echo -e one >&1 \
  "two\tthree" "${1:-"x"}"
echo -n "`echo "q"`" "$(echo 'a  b')"
