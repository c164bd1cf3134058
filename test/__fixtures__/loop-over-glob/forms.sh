#!/bin/sh
set -e
dir=d; mkdir d e; touch d/a.log d/b.log d/.hidden; ln -s nowhere d/link
for f in `ls -1 $dir/*.log 2>/dev/null`
do
	# Each log.
	show "$f"
done
for name in $(ls $dir); do
  show "$dir/$name"
done
for f in $(ls e/); do show "$f"; done
for f in $(ls -d */); do (cd "$f"; show "$f"); done
for f in $(ls); do
  [ -d "$f" ] || continue
  show "$f"
done
