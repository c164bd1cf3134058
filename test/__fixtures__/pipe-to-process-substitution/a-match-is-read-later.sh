#: held BASH_REMATCH
#!/bin/bash
[[ abc =~ b ]]
seq 2 | while read -r x; do [[ $x =~ . ]]; done
echo "${BASH_REMATCH[0]}"
