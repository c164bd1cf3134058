#!/bin/bash
#: args '| tr a-z A-Z'
cmd="echo hi $1"
eval "$cmd"
