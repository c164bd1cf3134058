#: held needs bash
#!/bin/sh
echo start
[[ a == a ]] && echo same
