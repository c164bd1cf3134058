#: held pipefail
#!/bin/bash
set -o pipefail
cat missing | while read -r x; do :; done
echo "$?"
