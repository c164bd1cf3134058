#: left in a subshell
#: left in a pipeline's stage
#: left in a background job
#: left set by next in a substitution
#!/bin/bash
n=0
( found=yes )
echo "$found"
for i in 1 2; do n=$((n + 1)); done | cat
echo "$n"
echo a | { read -r first; }
echo "$first"
{ status=finished; } &
wait; echo "$status"
id=0
next() { id=$((id + 1)); echo "$id"; }
echo "$(next) $id"
