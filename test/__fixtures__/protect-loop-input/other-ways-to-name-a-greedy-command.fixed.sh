#!/bin/bash
seq 2 > list
FFMPEG=$(command -v ffmpeg) SSH_CMD=${REMOTE_SHELL:-ssh}
{
  while read -r x; do ffmpeg -nostdin -n -i "$x" out; echo "$x"; done < list
  while read -r x; do "$FFMPEG" -i "$x" out < /dev/null; echo "$x"; done < list
  while read -r x; do $SSH_CMD "$x" true < /dev/null; echo "$x"; done < list
  while read -r x; do adb -s "$x" "$@" < /dev/null; echo "$x"; done < list
  while read -r x; do vagrant ssh "$x" -c true < /dev/null; echo "$x"; done < list
  while read -r x; do mpv "$x" < /dev/null; echo "$x"; done < list
} | xargs
