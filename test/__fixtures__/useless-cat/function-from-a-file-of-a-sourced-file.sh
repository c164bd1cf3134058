#!/bin/bash
#: with loads-a-plugin.sh
#: held handler may be a function
echo 'handler() { read -r line; }' > plugin.sh
. ./loads-a-plugin.sh
echo text > f
line=kept
cat f | handler
echo "$line"
