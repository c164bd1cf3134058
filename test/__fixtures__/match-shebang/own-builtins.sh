#: unsafe
#!/bin/sh
source() { echo "own $1"; }
pushd() { cd "$1"; }
source ./x; pushd /
[ -z "$RANDOM" ] && echo "${UID:-none}"
