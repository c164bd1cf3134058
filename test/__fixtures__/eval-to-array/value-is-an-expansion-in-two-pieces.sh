#!/bin/bash
#: held holds an expansion
is_set() {
  local var=\$"$1"
  eval "[ -n \"$var\" ]"
}
is_set nothing || echo unset
