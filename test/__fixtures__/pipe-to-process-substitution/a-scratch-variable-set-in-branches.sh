#: held would overwrite kind
#: held would overwrite dir
#: held later default
#!/bin/bash
kind=report dir=/base
seq 2 | while read -r x; do
  case $x in 1) kind=first ;; *) kind=other ;; esac
  echo "$x $kind"
done
seq 2 | while read -r x; do dir=$dir/$x; echo "$dir"; done
seq 2 | while read -r x; do out=$x.txt; echo "$out"; done
echo "$kind $dir ${out:-summary.txt}"
