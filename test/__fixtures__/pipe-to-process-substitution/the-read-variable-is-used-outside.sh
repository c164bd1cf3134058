#: held would overwrite name
#!/bin/bash
name=keep
seq 2 | while read -r name; do :; done
echo "[$name]"
