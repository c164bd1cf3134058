#!/bin/bash
program=$(which show)
cmd="$program -v 1"
$cmd
