#!/bin/bash
#: prints <a><my notes.txt>
while read -r user file; do show $user $file; done <<END
a my notes.txt
END
