#: held exit ends only
#!/bin/bash
seq 3 | while read -r x; do [ "$x" = 2 ] && exit; echo "$x"; done
seq 1 | while read -r x; do : "${unset:?}"; done
echo after
