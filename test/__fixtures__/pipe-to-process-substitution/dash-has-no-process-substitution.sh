#: left no process substitution
#!/bin/sh
seq 2 | while read -r x; do echo "$x"; done
echo a > one; echo b > two
cat one two | while read -r x; do echo "$x"; done
cat o* | while read -r x; do echo "$x"; done
