#!/bin/bash
f='a b'
eval 'show "$f"'
eval x=1
echo "$x"
