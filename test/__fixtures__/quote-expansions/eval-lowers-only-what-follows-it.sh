#!/bin/bash
#: held eval may set it (line 4)
x=one
show $x
eval "$(echo 'x'='"a b"')"
show $x
