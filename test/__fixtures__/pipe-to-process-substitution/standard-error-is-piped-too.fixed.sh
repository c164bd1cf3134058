#!/bin/bash
while read -r x; do echo "got $x"; done < <({ echo out; echo err >&2; } 2>&1)
