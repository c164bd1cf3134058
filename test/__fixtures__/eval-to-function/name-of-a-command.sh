#!/bin/bash
sort="printf 'b\na\n' | sort"
eval "$sort"
