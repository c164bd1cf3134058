#: with arrays.sh
#: held ~/.bashrc is written for bash
#: held ./arrays.sh is written for bash
#!/bin/sh
source ~/.bashrc
source ./arrays.sh
echo on
