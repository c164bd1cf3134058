#!/bin/sh
#: held what reads its output may count on that (line 3)
#: held what reads its output may count on that (line 4)
printf 'a\nb\n' > hosts
echo HOSTS=$(cat hosts) > settings
echo today $(cat hosts) >> settings
cat settings
