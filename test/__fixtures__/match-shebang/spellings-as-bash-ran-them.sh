#: run bash case.sh
#!/bin/sh
function one { echo out; echo err >&2; }
function two() {
  one |& sort
}
one &> log; one &>>log; echo 2&>two; one >& ./three
two; cat log two three
op===
[ "$op" == == -a ! a == b ] && test "$op" = == && echo equal
