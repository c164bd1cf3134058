#!/bin/sh
#: held sources or evaluates other code
#: args x
echo 'echo "count $#"' > lib.sh
sh -c "command . ./lib.sh; echo '$1'"
