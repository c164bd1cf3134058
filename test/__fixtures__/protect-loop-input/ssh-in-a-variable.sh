#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: prints 1
#: prints 2
#!/bin/bash
SSH="ssh -o BatchMode=yes"
while read -r h; do $SSH "$h" true; echo "$h"; done < <(seq 2)
