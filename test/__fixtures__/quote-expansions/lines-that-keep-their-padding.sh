#!/bin/bash
#: held branch is padded with blanks by git
#: held name is padded with blanks by git
#: held dir may be padded with blanks
PATH=$PWD:$PATH
printf '#!/bin/sh\necho "  dev"\n' > git; chmod +x git
mapfile -t branches < <(git branch --merged)
for branch in "${branches[@]}"; do show "origin" -d=$branch; done
git branch | while IFS= read -r name; do show x/$name; done
read -r line <<< "$(cat /dev/stdin <<< 'dir = data')"
dir=${line#*=}
show $dir/x
