#: prints <1><2>
#!/bin/bash
seq 2 | mapfile -t lines 2>/dev/null
show "${lines[@]}"
