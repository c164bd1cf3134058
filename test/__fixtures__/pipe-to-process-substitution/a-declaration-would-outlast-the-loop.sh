#: held declares v
#: held declares result
#!/bin/bash
seq 2 | while read -r x; do declare -i v=$x; done
v=1+1
f() { seq 2 | while read -r x; do local result=$x; done; result=done; }
f
echo "$v $result"
