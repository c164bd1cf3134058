#!/bin/bash
#: args 'a b'
#: prints <a b>
case $# in 1) ;; *) exit 1 ;; esac
show $1
