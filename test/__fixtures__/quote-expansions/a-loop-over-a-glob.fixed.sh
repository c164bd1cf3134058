#!/bin/bash
touch 'a b.log'
for f in *.log; do mv "$f" "$f.old"; done
ls
