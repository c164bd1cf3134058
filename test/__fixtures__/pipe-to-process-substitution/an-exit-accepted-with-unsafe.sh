#: unsafe
#: prints 1
#!/bin/bash
seq 3 | while read -r x; do [ "$x" = 2 ] && exit; echo "$x"; done
echo after
