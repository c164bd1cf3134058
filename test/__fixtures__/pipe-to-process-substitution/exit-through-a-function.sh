#: held exit ends only
#!/bin/bash
a() { b; }
b() { [ -n "$1" ] && a; stop; }
stop() { exit 1; }
seq 3 | while read -r x; do a; done || echo failed
echo after
