#: held missing file
#!/bin/sh
set -e
cat missing | while read -r x; do echo "$x"; done
echo reached
