#: unsafe
#: left tests which shell runs it
#!/bin/sh
for_bash() { [[ a == a ]] &>/dev/null; }
is_zsh() { [ -n "${ZSH_VERSION-}" ]; }
if [ -n "$BASH_VERSION" ]; then for_bash; shell=bash; fi
is_zsh && source ./zsh-only
case $shell in bash) shopt -s extglob ;; esac
if (set -o pipefail) 2>/dev/null; then set -o pipefail; fi
[ a == a ] 2>/dev/null || echo posix
