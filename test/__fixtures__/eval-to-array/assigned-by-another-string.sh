#!/bin/bash
#: left named in a string
cmd="show a b"
reset="cmd='show c'"
eval "$reset"
eval "$cmd"
