#: with backends.sh
#: unsafe
#: left reads only its first element
#!/bin/bash
. ./backends.sh
show $backend
