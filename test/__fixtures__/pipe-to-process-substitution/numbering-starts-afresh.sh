#: held start afresh
#!/bin/bash
i=0
number() { seq 2 | while read -r x; do i=$((i + 1)); echo "$i"; done; }
number
number
