#: held pipefail
#!/bin/bash
echo start
set -eo pipefail
cat missing | while read -r x; do :; done
echo reached
