#!/bin/bash
modules=("$@")
[ -z "$modules" ] && show none
for module in "${modules[@]}"; do show "$module"; done
