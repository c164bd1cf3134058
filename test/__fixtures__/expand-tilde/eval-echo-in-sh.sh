#: left sh has no expansion
#!/bin/sh
dir=$(printf '\176')
show "$(eval echo $dir)"
