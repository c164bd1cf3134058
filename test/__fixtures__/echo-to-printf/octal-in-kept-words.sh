#: held %b decodes
#!/bin/bash
echo -e '\1' \
  a
