#!/bin/bash
#: with settings.sh
#: left inc holds several words (settings.sh:2)
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
. "$here/settings.sh"
show $inc $level
