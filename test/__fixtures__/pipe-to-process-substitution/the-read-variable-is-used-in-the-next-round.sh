#: held would overwrite x
#!/bin/bash
x=keep
for i in 1 2; do echo "$x"; seq 2 | while read -r x; do :; done; done
