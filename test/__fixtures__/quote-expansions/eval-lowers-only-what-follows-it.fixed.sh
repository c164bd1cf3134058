#!/bin/bash
x=one
show "$x"
eval "$(echo 'x'='"a b"')"
show $x
