#!/bin/bash
colours="red green"
for c in $colours; do show "$c"; done
