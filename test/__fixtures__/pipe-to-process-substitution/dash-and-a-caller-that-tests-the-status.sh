#: held missing file would now count
#!/bin/sh
list() { cat "$1" | while read -r x; do echo "$x"; done; }
list missing && echo listed
