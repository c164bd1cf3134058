#!/bin/bash
#: prints <a b>
#: prints <c>
names=("a b" c)
for n in ${names[@]}; do show $n; done
