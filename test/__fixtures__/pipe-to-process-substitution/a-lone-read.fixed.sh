#!/bin/bash
read -r a b < <(echo "1 2")
echo "[$a][$b]"
