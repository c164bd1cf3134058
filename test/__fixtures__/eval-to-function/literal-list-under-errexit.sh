#!/bin/bash
#: args a
#: held under set -e
set -e
show first
eval "test -f '$1' && show found"
show unreached
