#: prints 2
#!/bin/bash
printf 'a\nb\n' > list
count=0
cat list | while read -r line; do
  count=$((count + 1))   # lost in the subshell
done
echo "$count"
