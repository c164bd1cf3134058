#: with bin/ssh
#: run echo top | PATH=$PWD/bin:$PATH ./case.sh
#: held asks for a terminal
#!/bin/bash
while read -r choice; do ssh -t server "$choice"; echo "back from $choice"; done
