#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: prints 1
#: prints 2
#!/bin/bash
while IFS= read -r h; do
  up=$(ssh -p 22 "$h" head -n 1 /proc/uptime)
  if timeout 5 ssh "$h" "test -d $up"; then echo "$h"; fi
  for i in 1 2; do ssh "$h" 'ps | grep x' | wc -l >/dev/null; done
done < <(seq 2)
