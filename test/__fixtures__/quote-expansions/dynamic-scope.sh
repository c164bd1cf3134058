#!/bin/bash
x=one
inner() { show $x; }
outer() { local x="-l -a"; inner; }
outer
