#: prints 1
#!/bin/sh
echo a > list
n=0
cat list | while read -r x; do n=1; done
echo "$n"
