#!/bin/bash
echo -e '\033[1m\0101\01011 \x41\e[0m \1 \q \" a\\b' "it's" \\
echo -ne "no newline\n"
echo -e 'stops\chere'
echo -n -e '-dash\n'
echo -n 'a\tb'; echo -eE 'c\td'
echo -e; echo -n; echo -n "it's"
h=41; echo -e "\x$h"
