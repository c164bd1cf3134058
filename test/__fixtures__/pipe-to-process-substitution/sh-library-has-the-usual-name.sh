#: file lib.sh
#: repository
#: unsafe
#: run dash -c ". ./lib.sh; count"
#: prints 2 kept
piped_lines=kept
count() {
  n=0
  printf 'a\nb\n' | sort | while read -r x; do n=$((n + 1)); done
  cd .
  echo "$n $piped_lines"
}
