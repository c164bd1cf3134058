#: left here-document
#!/bin/bash
cat <<T | while read -r x; do echo "got $x"; done
a
b
T
