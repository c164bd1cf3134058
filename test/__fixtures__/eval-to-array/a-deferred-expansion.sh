#!/bin/bash
cmd='echo $n'
for n in 1 2; do eval "$cmd"; done
