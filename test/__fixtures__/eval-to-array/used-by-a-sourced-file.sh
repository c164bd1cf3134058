#!/bin/bash
#: with runner.bash
#: left a sourced file also uses cmd
. ./runner.bash
cmd="show a b"
eval "$cmd"
again
