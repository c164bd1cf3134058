#!/bin/bash
#: left holds a comment
cmd="show a # b"
cmd+=" c"
eval "$cmd"
