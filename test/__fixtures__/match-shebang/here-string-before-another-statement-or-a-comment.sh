#: prints 1 2
#: prints 3
#!/bin/sh
read -r a b <<< "1 2"; echo "$a $b"
read -r c <<< 3 # the last
echo "$c"
