#: held by its parent
#!/bin/bash
seq 2 | while read -r x; do pgrep -P $$ no-such-program; done 2>/dev/null
echo after
