#!/bin/sh
prepare() { mkdir -p "$1"; }
base="$HOME/a b"
log=$base/log
prepare "$base"
echo text > "$log"
cd "${1:-$HOME/a b}" && show "$log" "$PWD"
cd "$HOME" && cat "$HOME/a b/log"
mkdir ~/bin; echo 'echo ran' > ~/bin/tool; chmod +x ~/bin/tool
PATH="$PATH:$HOME/bin"
tool
