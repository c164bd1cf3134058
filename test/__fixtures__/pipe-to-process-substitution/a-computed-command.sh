#: held could leave
#!/bin/bash
each() { seq 2 | while read -r x; do "$1"; done; }
each exit
echo after
