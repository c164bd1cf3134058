#: file lib.bash
#: run bash -c '. ./lib.bash; line=mine; list; echo "$line"'
#: held not local
list() { seq 2 | while read -r line; do echo "$line"; done; }
