#: unsafe
#: prints <a b/x><a b>
#: prints b
#!/bin/bash
shopt -s expand_aliases
dir='a b'
alias at="show '$dir/x' \"$dir\""
alias second="awk '{print $2}'"
at
echo a b | second
