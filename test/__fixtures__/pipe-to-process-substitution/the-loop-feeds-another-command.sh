#: left feeds another
#!/bin/bash
seq 3 | while read -r x; do echo "$x"; done | tail -n 1
