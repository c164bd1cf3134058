sum() {
  local total=0
  local x twice
  while read -r x; do
    twice=$((x * 2))
    total=$((total + twice))
  done < <(seq 2)
  echo "$total"
}
list() {
  seq 1 | while read -r x; do echo "$x"; done
}
