#: bash 4.0
#: held split at blanks now
#: held exit status
#: left on one line
#: prints <./a b.txt>
#: prints <1><2>
#!/bin/bash
touch 'a b.txt'
files=($(find . -name '*.txt'))
show "${files[@]}"
count() {
  local -a numbers=( `seq 2` )
  show "${numbers[@]}"
}
count
words=($(uname -a)) one=1
words=($(uname -a))
words=($(echo a b))
found=($(ls missing)) || :
