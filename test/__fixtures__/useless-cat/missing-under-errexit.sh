#: held would now end the script
#!/bin/bash
set -e
cat missing | sort
echo on
