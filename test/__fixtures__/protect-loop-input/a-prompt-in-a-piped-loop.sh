#: left /dev/tty
#!/bin/sh
seq 2 | while read -r f; do read -r -p "Sure? " answer; echo "$f $answer"; done
