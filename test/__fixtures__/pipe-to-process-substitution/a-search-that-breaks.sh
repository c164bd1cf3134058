#: prints 2
#!/bin/bash
seq 3 | while read -r x; do [ "$x" = 2 ] && break; done
echo "$x"
