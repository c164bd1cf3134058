#: unsafe
#: prints b
#!/bin/sh -e
list=(a b)
echo "${list[1]}"
