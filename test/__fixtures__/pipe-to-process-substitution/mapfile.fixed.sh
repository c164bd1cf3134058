#!/bin/bash
mapfile -t lines < <(seq 2) 2>/dev/null
show "${lines[@]}"
