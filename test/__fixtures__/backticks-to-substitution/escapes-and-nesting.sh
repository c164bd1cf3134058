#!/bin/bash
f='a b'
x="`show \"$f\"`" y=`echo \`echo in\` \$f` z=`echo 'a\\b'`
echo "$x $y $z" `echo 1` `echo 2`
