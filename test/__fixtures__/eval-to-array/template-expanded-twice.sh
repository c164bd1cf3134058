#!/bin/bash
#: args '$HOME'
#: held expanded twice on purpose
eval "echo \"$1\""
