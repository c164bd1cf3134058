#: file lib.bash
#: run bash -c '. ./lib.bash; f "-l -a"'
f() { show $1; }
g() { f one; }
