#!/bin/sh
seq 2 | while read -r f; do
  nice ffmpeg -nostdin -i "$f" "$f.mp3" >/dev/null 2>&1 && echo "$f"
done
