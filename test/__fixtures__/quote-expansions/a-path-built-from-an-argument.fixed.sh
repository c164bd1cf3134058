#!/bin/bash
dir=$1
mkdir -p "$dir/logs"   # keep this comment
ls
