#: held change first
#!/bin/bash
first=1
seq 2 | while read -r x; do [ "$first" = 1 ] && echo numbers; first=0; done
for x in a b; do [ "$first" = 1 ] && echo letters; first=0; done
