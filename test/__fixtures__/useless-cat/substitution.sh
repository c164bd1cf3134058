#!/bin/bash
printf 'a\nb\n' > f
while read -r x; do show "$x"; done < <(cat f)
diff <(cat f) f
