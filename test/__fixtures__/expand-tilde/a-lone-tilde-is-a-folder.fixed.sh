#!/bin/bash
home="$HOME"
echo a > "$home/f"
[[ -d "$HOME" ]] && cat f
