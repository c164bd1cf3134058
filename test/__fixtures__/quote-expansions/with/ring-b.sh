seen=1 from_b="$from_a -c"
. ./ring-a.sh
