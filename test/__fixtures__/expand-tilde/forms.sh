#: prints </home/a b/log></home/a b>
#: prints text
#: prints ran
#!/bin/sh
prepare() { mkdir -p "$1"; }
base='~/a b'
log=$base/log
prepare "$base"
echo text > "$log"
cd "${1:-~/a b}" && show "$log" "$PWD"
cd "~" && cat '~/a b/log'
mkdir ~/bin; echo 'echo ran' > ~/bin/tool; chmod +x ~/bin/tool
PATH="$PATH:~/bin"
tool
