#!/bin/bash
f() { local x=$1; export y=$1; show "$x" "$y"; }
f 'a b'
