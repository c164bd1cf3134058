#: with bin/ssh
#: with bin/ffmpeg
#: run PATH=$PWD/bin:$PATH ./case.sh
#: held may want the input
#: held take the rest
#: left on purpose
#!/bin/bash
seq 2 > job
while read -r h; do ssh "$h" 'cat > payload'; echo "$h"; done < job
while read -r h; do echo "$h"; ssh "$h" ./install; break; done < job
while read -r h; do ffmpeg -i - "$h"; echo "$h"; done < job
