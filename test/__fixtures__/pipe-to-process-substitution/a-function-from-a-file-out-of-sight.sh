#: held out of sight
#!/bin/bash
echo 'die() { exit; }' > "lib$$"
. "./lib$$"
seq 3 | while read -r x; do die; done
echo after
