#: prints <a><b>
#!/bin/bash
printf 'b\na\n#c\n' > list
found=()
grep -v '^#' list |   # no comments
  sort |
  while read -r x; do
    found+=("$x")
  done
show "${found[@]}"
