#: args 'echo hi'
#: left $1 comes from outside
#: left $line comes from outside
#!/bin/bash
eval "$1"
while read -r line; do eval "$line"; done <<< 'echo read'
