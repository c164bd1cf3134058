#: prints 2
#: prints 3
#!/bin/bash
last=
seq 2 | while read -r x; do last=$x; done
echo "$last"
last=
seq 3 | while read -r x; do last=$x; done
echo "$last"
