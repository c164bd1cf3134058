#!/bin/bash
raw="  7  "
n=$(echo $raw)
echo "[$n]"
