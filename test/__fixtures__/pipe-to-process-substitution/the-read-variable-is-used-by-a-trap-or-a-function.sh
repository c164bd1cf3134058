#: held would overwrite tmp
#: held would overwrite dir
#!/bin/bash
tmp=one dir=two
trap 'echo "$tmp"' EXIT
report() { cat <<T
$dir
T
}
seq 2 | while read -r tmp; do :; done
seq 2 | while read -r dir; do :; done
report
