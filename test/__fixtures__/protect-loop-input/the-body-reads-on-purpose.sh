#: left on purpose
#!/bin/bash
printf 'k\nv\n' > pairs
while read -r k; do read -r v; echo "$k=$v"; done < pairs
next() { read -r v; }
while read -r k; do next; echo "$k=$v"; done < pairs
while read -r k; do echo "$k:"; cat; done < pairs
