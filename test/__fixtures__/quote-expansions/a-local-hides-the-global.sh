#!/bin/bash
x=one
f() { local x="-l -a"; show $x; }
f
show $x
