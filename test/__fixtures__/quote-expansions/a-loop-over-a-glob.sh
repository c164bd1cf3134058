#!/bin/bash
#: prints a b.log.old
#: prints case.sh
touch 'a b.log'
for f in *.log; do mv $f $f.old; done
ls
