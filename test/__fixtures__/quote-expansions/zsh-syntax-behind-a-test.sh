#!/bin/bash
#: left not bash or sh syntax
if [ -n "$ZSH_VERSION" ]; then show ${(M)dir}/x; fi
echo bash
