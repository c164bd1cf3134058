#!/bin/bash
#: with settings.sh
#: run WHERE=. ./case.sh
# shellcheck source=settings.sh
. "$WHERE/settings.sh"
show $inc $level
