#: left echo is a function
#!/bin/bash
echo() { show "$@"; }
echo -n a
