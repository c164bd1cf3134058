#: unsafe
#: left tests which shell runs it
#!/bin/sh
[ -n "$BASH_VERSION" ] || exec bash "$0" "$@"
[[ a == a ]] && [ b == b ] && echo bash
