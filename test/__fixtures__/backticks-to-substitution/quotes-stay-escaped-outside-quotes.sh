#!/bin/sh
show `echo \"a\"` "`echo \`echo \\\`echo deep\\\`\``" `echo 'a\.b' | sed 's/\\\\//'`
