#!/bin/bash
put() { printf -v "$1" %s "$2"; }
put answer '100% "sure"'
echo "$answer"
