#: held printf shows only the first word
#!/bin/bash
echo "owner root since May" > status
state=$(cat status)
printf ${state#owner }
