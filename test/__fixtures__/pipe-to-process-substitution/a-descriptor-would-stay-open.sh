#: held would stay open
#!/bin/bash
seq 2 | while read -r x; do : {fd}>>log; done
echo "${fd-closed}"
