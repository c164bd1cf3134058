#!/bin/bash
each() { echo "$n" | cat; }
for n in 1 2; do each; done
