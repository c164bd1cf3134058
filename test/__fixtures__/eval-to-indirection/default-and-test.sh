#!/bin/bash
a=; n=a
eval "v=\${$n:-none}"
if eval "[[ -z \"\$$n\" ]]"; then echo "$v"; fi
