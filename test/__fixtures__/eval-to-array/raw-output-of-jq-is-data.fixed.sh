#!/bin/bash
PATH=$PWD:$PATH
printf '#!/bin/sh\n[ "$1" = -r ] && echo 1.2 || echo \\"1.2\\"\n' > jq; chmod +x jq
version=$(jq -r .version package.json)
cmd=(show "app:$version")
"${cmd[@]}"
