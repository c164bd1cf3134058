#: held would overwrite f
#!/bin/bash
list() { seq 2 | while read -r f; do :; done; }
for f in a b; do list; echo "$f"; done
