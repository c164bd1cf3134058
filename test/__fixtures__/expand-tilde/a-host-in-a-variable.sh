#: held it is a remote path
#!/bin/bash
host=server dir="~/sync"
[ -d "$dir" ] || show "$host:$dir"
