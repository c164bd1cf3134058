#!/bin/bash
#: left named in a string that may be run later
cmd="show a b"
trap '$cmd again' EXIT
eval "$cmd"
