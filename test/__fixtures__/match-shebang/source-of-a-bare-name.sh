#: held may be in PATH or in the current folder
#: held may be a bare name
#: held allowed to fail
#: prints 1
#!/bin/sh
echo 'x=1' > conf
source conf
lib=$PWD/conf
source "$lib"
echo "$x"
name=settings
later() { source settings; source "$name"; source "$1"; source ./optional || true; }
