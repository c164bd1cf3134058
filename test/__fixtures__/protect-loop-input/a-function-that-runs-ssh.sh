#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: with remote.sh
#: prints 1
#: prints 2
#!/bin/bash
. ./remote.sh
check() { remote "$1" true; echo "$1"; }
while read -r h; do check "$h"; done < <(seq 2)
