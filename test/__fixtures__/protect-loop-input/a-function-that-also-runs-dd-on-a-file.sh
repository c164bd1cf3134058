#: with bin/ssh
#: run PATH=$PWD/bin:$PATH ./case.sh
#: prints 1
#: prints 2
#!/bin/bash
seq 2 > hosts
visit() {
  dd "if=$2" of=copy 2> /dev/null
  ssh "$1" true > /dev/null
}
while read -r h; do
  visit "$h" hosts
  echo "$h"
done < hosts
