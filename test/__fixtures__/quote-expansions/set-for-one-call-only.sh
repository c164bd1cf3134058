#!/bin/bash
x=one
f() { show $x; }
x="-l -a" f
