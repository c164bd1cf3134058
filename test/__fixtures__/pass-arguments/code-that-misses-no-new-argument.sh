#!/bin/sh
#: args x
sh -c "echo \$((\$1 + 1)) '$1'" sh 2
sh -c "f() { for a; do echo \$a; done; }; f b; echo '$1'"
