#: held would overwrite out
#: held would overwrite log
#!/bin/bash
out=final log=main
seq 2 | while read -r x; do out=$x.tmp; done
seq 2 | while read -r x; do if true; then log=$x.log; echo "$log"; fi; done
echo "$out $log"
