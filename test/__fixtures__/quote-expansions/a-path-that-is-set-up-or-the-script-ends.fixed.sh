#!/bin/bash
. ./workspace.sh
open_workspace || exit 1
cat "$notes"
