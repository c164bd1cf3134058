#: held under set -u an unset $1
#: held division by zero
#!/bin/bash
set -u
seq 2 | while read -r x; do echo "$x $1"; done 2>/dev/null
ratios() { seq 0 1 | while read -r x; do echo $((6 / x)); done 2>/dev/null; echo computed; }
ratios
echo after
