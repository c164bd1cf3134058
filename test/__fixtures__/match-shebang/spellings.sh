#: prints same
#!/bin/sh
echo 'x=a' > conf
source ./conf
if [ "$x" == a ]; then echo same; fi
