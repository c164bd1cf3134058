#: left it is a remote path
#: left only shown in a message
#!/bin/bash
dest="~/backup"
show "host:$dest"
echo "~/backup is on the server"
