#!/bin/bash
#: args a b
show "got: $*"
