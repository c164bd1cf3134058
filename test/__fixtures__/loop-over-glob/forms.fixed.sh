#!/bin/sh
set -e
dir=d; mkdir d e; touch d/a.log d/b.log d/.hidden; ln -s nowhere d/link
for f in $dir/*.log
do
	[ -e "$f" ] || [ -L "$f" ] || continue
	# Each log.
	show "$f"
done
for name in "$dir"/*; do
  [ -e "$name" ] || [ -L "$name" ] || continue
  name=${name##*/}
  show "$dir/$name"
done
for f in e/*; do [ -e "$f" ] || [ -L "$f" ] || continue; f=${f##*/}; show "$f"; done
for f in */; do [ -e "$f" ] || [ -L "$f" ] || continue; (cd "$f"; show "$f"); done
for f in *; do
  [ -d "$f" ] || continue
  show "$f"
done
