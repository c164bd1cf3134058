#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: held may want the input
#: left on purpose
#!/bin/bash
seq 2 > hosts
quiet=(-n -q) options="-o BatchMode=yes" save="cat > payload" input=-
while read -r h; do ssh "${quiet[@]}" "$h" true; echo "$h"; done < hosts
while read -r h; do ssh $options "$h"; echo "$h"; done < hosts
while read -r h; do ssh "$h" "$save"; echo "$h"; done < hosts
while read -r h; do ssh "$h" tar xf -; echo "$h"; done < hosts
while read -r h; do ssh "$h" sudo -S reboot; echo "$h"; done < hosts
while read -r h; do ffmpeg -i "$input" "$h"; echo "$h"; done < hosts
remote() { ssh server "$@"; }
while read -r h; do remote "cat > $h"; echo "$h"; done < hosts
