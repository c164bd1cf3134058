#!/bin/sh
#: left the code uses $1
sh -c "echo \$((\$1 + 1)) '$1'"
