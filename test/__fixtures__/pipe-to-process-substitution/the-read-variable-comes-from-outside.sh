#: run TARGET=prod ./case.sh
#: held would empty TARGET
#!/bin/bash
seq 2 | while read -r TARGET; do :; done
echo "$TARGET"
