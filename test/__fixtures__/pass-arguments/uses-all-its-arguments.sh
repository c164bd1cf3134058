#!/bin/bash
#: args x
#: left the code uses $@
sh -c "show '$1' \"\$@\"" sh a b
