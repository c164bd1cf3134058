#: prints <a b.txt>
#!/bin/bash
touch 'a b.txt'
for f in $(ls *.txt); do show "$f"; done
for f in $(ls *.none); do show "$f"; done
