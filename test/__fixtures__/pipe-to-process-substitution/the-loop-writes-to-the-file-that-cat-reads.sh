#: held may write to list
#!/bin/sh
seq 3 > list
cat list | while read -r x; do cp /dev/null list; echo "$x"; done
