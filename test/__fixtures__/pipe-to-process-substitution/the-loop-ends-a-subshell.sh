#: left ends a subshell
#!/bin/bash
all=$(seq 3 | while read -r x; do echo "$x"; done)
seq 1 | while read -r x; do echo "$all"; done &
wait
