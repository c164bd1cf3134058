#!/bin/bash
d=$1
	show 2>/dev/null é😀 "$d/x"
