#: left other commands work on the output
#: left cannot do what ls -t does
#: left other words
#!/bin/bash
touch a.txt
for f in $(ls | grep txt); do show "$f"; done
for f in $(ls -t *.txt); do show "$f"; done
for f in first $(ls *.txt); do show "$f"; done
