#: held suspended
#!/bin/bash
set -e
list() { echo a; false; echo b; }
list | while read -r x; do echo "$x"; done || true
