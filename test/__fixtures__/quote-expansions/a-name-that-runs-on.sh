#!/bin/bash
#: left its name runs on
#: left becomes part of its name
fi=short file=long a1=one a2=two a=none
show $fi\
le/x $a{1,2}
