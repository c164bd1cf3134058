#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: prints a
#: prints b
#!/bin/bash
printf 'a\nb\n' > hosts
while read -r h; do ssh "$h" true; echo "$h"; done < hosts
