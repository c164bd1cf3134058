piped_lines=kept
count() {
  n=0
  piped_lines2=$(printf 'a\nb\n' | sort) || true
  [ -z "$piped_lines2" ] || while read -r x; do n=$((n + 1)); done <<EOF
$piped_lines2
EOF
  cd .
  echo "$n $piped_lines"
}
