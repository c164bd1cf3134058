#: unsafe
#!/bin/sh
source ./optional 2>/dev/null || true
echo on
