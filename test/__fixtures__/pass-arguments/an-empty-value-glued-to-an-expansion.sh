#: left may be empty
#!/bin/bash
prefix=
bash -c "show $prefix\${UNSET} end"
