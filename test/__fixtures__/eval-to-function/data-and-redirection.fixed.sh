#!/bin/bash
name=$1
save() { show "$name" > out && cat out; }
save
