#!/bin/bash
{ sort < missing 2>/dev/null -r; } 2>&1 | wc -l
