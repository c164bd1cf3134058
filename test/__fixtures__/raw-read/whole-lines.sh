#: unsafe
#: prints <  a\b>
#!/bin/bash
printf '  a\\b\n' > f
while read line; do show "$line"; done < f
