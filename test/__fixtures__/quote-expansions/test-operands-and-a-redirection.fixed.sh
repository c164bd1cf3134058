#!/bin/bash
f=$1
echo hi > "$f"
if [ -f "$f" ]; then cat "$f"; fi
