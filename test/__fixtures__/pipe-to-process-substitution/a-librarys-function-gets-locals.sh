#: file sums.bash
#: run bash -c '. ./sums.bash; x=mine twice=mine; sum; list; echo "$x $twice"'
#: prints 6
#: prints 1
#: prints mine mine
#: held x is not local
sum() {
  local total=0
  seq 2 | while read -r x; do
    twice=$((x * 2))
    total=$((total + twice))
  done
  echo "$total"
}
list() {
  seq 1 | while read -r x; do echo "$x"; done
}
