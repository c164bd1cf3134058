#: held $BASHPID
#!/bin/bash
seq 2 | while read -r x; do kill "$BASHPID"; done
echo after
