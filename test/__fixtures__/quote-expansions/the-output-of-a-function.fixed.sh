#!/bin/bash
one() { echo "$HOME/a b"; }
several() { for n in 1 2; do echo "$n"; done; }
name() { echo out; }
show $(several) "$(name)"
