#: prints found
#!/bin/bash
conf="~/app.conf"
touch ~/app.conf
[ -f "$conf" ] && echo found
