die() { exit 1; }
