#!/bin/bash
dir="$HOME/backups"
mkdir -p "$dir"
echo "saving to $dir" | tee -a run.log
