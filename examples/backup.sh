#!/bin/bash
# Archives the folders that a list names, one a line.
list_file=${1:?usage: backup.sh LIST}
dest_dir="$HOME/My Backups"
mkdir -p $dest_dir

count=0
cat $list_file | while read -r dir; do
  cmd="tar -czf \"$dest_dir/$count.tgz\" \"$dir\""
  eval "$cmd"
  count=$((count + 1))
done
echo "archived $count folders"
