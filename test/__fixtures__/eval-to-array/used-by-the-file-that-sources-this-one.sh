#: file lib.bash
#: run bash -c '. ./lib.bash; build; $BUILD again'
BUILD="show a b"
build() { eval "$BUILD"; }
