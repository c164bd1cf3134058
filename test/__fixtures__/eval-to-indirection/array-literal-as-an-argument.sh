#!/bin/bash
input='"a b" c'
eval tokens=($input)
show "${tokens[@]}"
