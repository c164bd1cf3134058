#: held false test
#!/bin/bash
set -e
echo start
seq 2 | while read -r x; do [ "$x" = 1 ] && echo one; done
echo reached
