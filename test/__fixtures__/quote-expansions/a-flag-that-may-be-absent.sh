#!/bin/bash
verbose=
[ "$1" = -v ] && verbose=-v
show $verbose x
