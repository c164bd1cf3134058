#!/bin/bash
x=$1
if [ -n "$x" ]; then echo set; else echo empty; fi
