#: held $!
#!/bin/bash
(exit 3) &
seq 1 | while read -r x; do :; done
wait $!; echo "$?"
