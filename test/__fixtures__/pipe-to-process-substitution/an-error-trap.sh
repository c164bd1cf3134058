#: held trap
#!/bin/bash
trap 'echo trapped' ERR
seq 2 | while read -r x; do false; echo "$x"; done
