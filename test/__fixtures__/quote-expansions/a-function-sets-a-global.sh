#!/bin/bash
x=one
widen() { x="-l -a"; }
outer() { widen; }
outer
show $x
