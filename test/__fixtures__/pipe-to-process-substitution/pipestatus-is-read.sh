#: held PIPESTATUS
#!/bin/bash
cat missing | while read -r x; do :; done
echo "${PIPESTATUS[0]}"
