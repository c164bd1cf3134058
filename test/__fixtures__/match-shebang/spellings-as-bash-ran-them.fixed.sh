#!/bin/sh
one() { echo out; echo err >&2; }
two() {
  one 2>&1 | sort
}
one > log 2>&1; one >>log 2>&1; echo 2 >two 2>&1; one > ./three 2>&1
two; cat log two three
op===
[ "$op" = == -a ! a = b ] && test "$op" = == && echo equal
