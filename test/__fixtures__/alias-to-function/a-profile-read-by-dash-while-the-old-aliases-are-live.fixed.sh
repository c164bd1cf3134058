unalias ll 2>/dev/null || true
ll() { show -l "$@"; }
if true; then
  unalias la 2>/dev/null || true
  eval 'la() { show -a "$@"; }'
fi
