#!/bin/bash
{ echo out; echo err >&2; } |& while read -r x; do echo "got $x"; done
