#: run bash case.sh
#!/bin/sh
split() {
  IFS=: read -r a b <<< "$1"; show "$a" "$b"
  read -r c <<< "$b" && show "$c" # last
}
split x:y
show "$(read -r d <<< 'in side'; echo "$d")"
