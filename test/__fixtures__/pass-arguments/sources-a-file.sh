#!/bin/bash
#: args lib
#: held would see the new arguments
echo 'echo "$#"' > lib
sh -c ". './$1'"
