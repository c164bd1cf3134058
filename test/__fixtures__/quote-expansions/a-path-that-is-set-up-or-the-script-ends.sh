#!/bin/bash
#: with workspace.sh
. ./workspace.sh
open_workspace || exit 1
cat $notes
