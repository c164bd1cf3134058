#!/bin/bash
while read -r user file; do show "$user" "$file"; done <<END
a my notes.txt
END
