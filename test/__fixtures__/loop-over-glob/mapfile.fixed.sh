#!/bin/bash
touch 'a b.txt'
mapfile -t files < <(find . -name '*.txt')
show "${files[@]}"
count() {
  local -a numbers; mapfile -t numbers < <(seq 2)
  show "${numbers[@]}"
}
count
words=($(uname -a)) one=1
words=($(uname -a))
words=($(echo a b))
found=($(ls missing)) || :
