#: with bin/ssh
#: with bin/ffmpeg
#: run for tool in adb vagrant mpv; do cp bin/ssh "bin/$tool"; done; PATH=$PWD/bin:$PATH ./case.sh shell
#: prints 1 2 1 2 1 2 1 2 1 2 1 2
#!/bin/bash
seq 2 > list
FFMPEG=$(command -v ffmpeg) SSH_CMD=${REMOTE_SHELL:-ssh}
{
  while read -r x; do ffmpeg -n -i "$x" out; echo "$x"; done < list
  while read -r x; do "$FFMPEG" -i "$x" out; echo "$x"; done < list
  while read -r x; do $SSH_CMD "$x" true; echo "$x"; done < list
  while read -r x; do adb -s "$x" "$@"; echo "$x"; done < list
  while read -r x; do vagrant ssh "$x" -c true; echo "$x"; done < list
  while read -r x; do mpv "$x"; echo "$x"; done < list
} | xargs
