#!/bin/bash
#: held may be empty
prefix=
eval "show a $prefix#b"
