unalias ll l1 2>/dev/null || true
ll() { show -l "$@"; }
alias grep='grep -n'
# shellmend disable
alias keep='show kept'
l1() { show -1 "$@"; }
if true; then
  unalias la 2>/dev/null || true
  function la { show -a "$@"; }
fi
true && { unalias lt 2>/dev/null || true; function lt { show -t "$@"; }; }
