#: held padded with blanks
#!/bin/bash
echo "dir = data" > app.conf
dir=$(awk -F= '/dir/ { print $2 }' app.conf)
show $dir
dir=$(sed -n 's/^dir *=//p' app.conf)
show $dir
while IFS== read -r key dir; do
  [ $key = dir ] && show $dir
done < app.conf
