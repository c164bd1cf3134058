#: file names.bash
#: run bash -c '. ./names.bash; report() { echo "$item"; }; name=a item=b; export LINE=c; one; two; three'
#: held name is not local
#: held item is not local
#: held LINE is not local
current() { echo "$name"; }
one() {
  local last=
  current | while read -r name; do last=$name; echo "$name"; done
  : "$last"
}
two() {
  local last=
  seq 2 | while read -r item; do last=$item; done
  report "$last"
}
three() {
  local last=
  seq 2 | while read -r LINE; do last=$LINE; done
  : "$last"
  printenv LINE
}
