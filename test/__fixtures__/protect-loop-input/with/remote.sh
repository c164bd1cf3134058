remote() { ssh "$@"; }
