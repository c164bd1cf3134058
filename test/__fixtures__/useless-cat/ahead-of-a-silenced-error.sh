#!/bin/bash
{ cat missing | sort 2>/dev/null -r; } 2>&1 | wc -l
