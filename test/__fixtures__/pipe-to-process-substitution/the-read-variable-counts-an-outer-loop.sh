#: held another loop goes by
#!/bin/bash
for ((i = 0; i < 2; i++)); do seq 5 6 | while read -r i; do echo "$i"; done; done
