#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: prints 1
#: prints 2
#!/bin/sh
seq 2 | while read -r f; do
  nice ffmpeg -i "$f" "$f.mp3" >/dev/null 2>&1 && echo "$f"
done
