#: left needs bash 4
#!/bin/bash
numbers=($(seq 2))
if ((BASH_VERSINFO[0] >= 4)); then declare -A seen; fi
show "${numbers[@]}"
