from_a="-a -b"
[ -n "$seen" ] || . ./ring-b.sh
