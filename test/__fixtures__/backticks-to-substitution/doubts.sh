#: held bash and dash read
#: held case pattern
#: held stray quote
#!/bin/sh
cat <<EOF
`echo \"a\"`
EOF
show `case a in a) echo b;; esac`
show `echo a # it's
`
