#: held nothing would wait
#!/bin/bash
{ echo a; sleep 0.1; echo made > out; } | while read -r x; do break; done
cat out
