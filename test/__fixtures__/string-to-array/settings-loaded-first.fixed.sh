#!/bin/bash
echo 'opts=old; DEST=out' > backup.conf
. ./backup.conf
opts=(-a --to "$DEST")
show "${opts[@]}"
