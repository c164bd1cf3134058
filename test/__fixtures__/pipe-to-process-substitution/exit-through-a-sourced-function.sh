#: with die.sh
#: held die.sh:1
#!/bin/bash
. ./die.sh
seq 3 | while read -r x; do die; done
echo after
