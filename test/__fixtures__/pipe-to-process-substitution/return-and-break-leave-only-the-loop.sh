#: held return ends only
#: held break ends only
#!/bin/bash
f() {
  seq 3 | while read -r x; do return 0; done
  for i in 1 2; do seq 3 | while read -r x; do break 2; done; echo "$i"; done
}
f
