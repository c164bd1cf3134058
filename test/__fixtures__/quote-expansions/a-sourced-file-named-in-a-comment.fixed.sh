#!/bin/bash
# shellcheck source=settings.sh
. "$WHERE/settings.sh"
show $inc "$level"
