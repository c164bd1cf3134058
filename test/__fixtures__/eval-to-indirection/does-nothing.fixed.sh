#!/bin/bash
f='a b'
show "$f"
x=1
echo "$x"
