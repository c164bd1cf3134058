#: run printf 'y\nn\n' | ./case.sh
#: prints keep a? y
#: prints keep b? n
#!/bin/sh
printf 'a\nb\n' > names
while read -r name; do
  printf 'keep %s? ' "$name"
  read -r answer
  echo "$answer"
done < names
