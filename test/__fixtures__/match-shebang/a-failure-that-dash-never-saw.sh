#!/bin/sh
#: held dash never saw this command fail
set -e
false &> /dev/null
echo cleaned
