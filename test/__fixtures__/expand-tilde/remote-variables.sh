#: left ssh may expand the ~ itself
#: held it is a remote path
#!/bin/bash
REMOTE_PATH="~/a:b"
deploy() { ssh host ls "$REMOTE_PATH"; }
both="~/sync"
[ -d "$both" ] || show "host:$both"
