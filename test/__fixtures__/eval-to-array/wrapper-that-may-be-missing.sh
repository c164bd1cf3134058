#!/bin/bash
#: held if the command is not found
wrapper_bin=$(which no-such-wrapper)
cmd="$wrapper_bin ls -d ."
$cmd
