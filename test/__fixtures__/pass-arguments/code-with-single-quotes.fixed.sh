#!/bin/bash
sh -c 'echo "$1" | awk '\''{ print $2 }'\' sh "$1"
