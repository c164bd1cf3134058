#!/bin/bash
x=a:b
f() { show $x; }
g() { local IFS=:; f; }
g
