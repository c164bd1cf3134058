#!/bin/sh
show "\$$(echo 5)" "\$$(echo 6)" $( (echo sub)) $(echo a)$(echo b) $(($(echo 2) + 1)) "${u:-$(echo d)}"
cat <<EOF
in a document: $(echo yes)
EOF
